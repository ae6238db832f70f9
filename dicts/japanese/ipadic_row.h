// The meaning of the fields in a row of IPADIC.
#pragma once

#include <string>

#include "io/csv.h"
#include "mecab/mecab_dictionary.h"
#include "text/fields.h"

namespace hanwa::dicts {

struct IpadicRow {
  explicit IpadicRow(const Row& source) : row(&source) {
    std::string_view rest = source.features;
    const auto take = [&] {
      std::string field = take_csv_field(rest);
      return field == "*" ? "" : field;
    };
    for (int level = 0; level < 4; ++level) {
      if (const std::string field = take(); !field.empty()) tag += (tag.empty() ? "" : ",") + field;
    }
    if (tag.empty()) tag = "*";
    conjugation_type = take();
    conjugation_form = take();
    words = rest;
    grammar =
        source.features.substr(0, source.features.size() - rest.size() - (rest.empty() ? 0 : 1));
    base = take();
  }

  const Row* row;
  std::string tag;  // 名詞,固有名詞,地域,一般
  std::string conjugation_type;
  std::string conjugation_form;
  std::string base;
  /// The features as text, cut before the base form.
  std::string grammar;
  std::string words;
};

}  // namespace hanwa::dicts
