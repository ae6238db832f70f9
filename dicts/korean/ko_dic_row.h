// The meaning of the fields in a row of mecab-ko-dic.
#pragma once

#include <string>
#include <vector>

#include "korean/tags.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

struct Morph {
  std::u32string form;
  korean::TagId tag = 0;
};

struct KoDicRow {
  enum class Type : std::uint8_t {
    plain,
    compound,   ///< one noun, whose parts are `morphs`
    expansion,  ///< a contraction of `morphs`: 했 is 하 + 았
  };

  explicit KoDicRow(const Row& source);

  const Row* row;
  std::u32string surface;
  std::u32string normal_surface;  // As normalised text spells it, if that has the same length.
  korean::TagId tag;              // The first, if there are several.
  Type type = Type::plain;
  bool is_action = false;  // A noun that makes a verb with 하다.
  std::u32string reading;
  std::vector<Morph> morphs;
};

std::vector<KoDicRow> ko_dic_rows_of(const std::vector<Row>& rows);

}  // namespace hanwa::dicts
