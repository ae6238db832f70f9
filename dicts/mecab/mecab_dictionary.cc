// A MeCab dictionary in memory, read from either of its two forms.
#include "mecab/mecab_dictionary.h"

#include <hanwa/error.h>

#include <algorithm>

#include "io/csv.h"
#include "lexicon/draft.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

void check_rows(const std::vector<Row>& rows, const Matrix& matrix) {
  for (const Row& row : rows) {
    if (row.surface.empty() || to_utf32(row.surface).size() > kMaxKeyChars) {
      throw Error("a surface is empty or longer than 255 characters: \"" + row.surface + '"');
    }
    if (row.left_id >= matrix.left_id_count || row.right_id >= matrix.right_id_count) {
      throw Error("the connection ids of \"" + row.surface + "\" lie outside the matrix");
    }
  }
}

/// IPADIC has the base form where UniDic has a reading (カク for 書い) and JUMAN's dictionary has
/// notes (代表表記:書く/かく).
void check_base_forms(const std::vector<Row>& rows) {
  constexpr int kBaseFeature = 6;
  const auto is_all_katakana = [](std::string_view text) {
    return !text.empty() && std::ranges::all_of(to_utf32(text), is_katakana);
  };
  std::size_t telling_count = 0;
  std::size_t foreign_count = 0;
  for (const Row& row : rows) {
    if (std::ranges::none_of(to_utf32(row.surface), is_han)) continue;
    std::string_view features = row.features;
    for (int skipped = 0; skipped < kBaseFeature; ++skipped) take_csv_field(features);
    const std::string base = take_csv_field(features);
    ++telling_count;
    if (is_all_katakana(base) || base.find(':') != std::string::npos) ++foreign_count;
  }
  if (2 * foreign_count > telling_count) {
    throw Error(
        "its seventh feature is not the base form, as in UniDic or JUMAN's dictionary, which are "
        "not supported; use one with the features of IPADIC or mecab-ko-dic");
  }
}

void check(const MecabDictionary& dictionary) {
  if (dictionary.words.empty()) throw Error("it has no words");
  check_base_forms(dictionary.words);
  check_rows(dictionary.words, dictionary.matrix);
  check_rows(dictionary.unknown_words, dictionary.matrix);
  for (const std::string& category : dictionary.categories) {
    if (std::ranges::count(dictionary.unknown_words, category, &Row::surface) == 0) {
      throw Error("the character category " + category + " has no unknown word in unk.def");
    }
  }
  for (const CharRule rule : dictionary.char_rules) {
    if (rule.main_category >= dictionary.categories.size()) {
      throw Error("a character has a category that is not defined");
    }
  }
}

}  // namespace

MecabDictionary read_mecab_dictionary(const std::filesystem::path& folder) {
  const bool is_compiled = std::filesystem::exists(folder / "sys.dic");
  if (!is_compiled && !std::filesystem::exists(folder / "matrix.def")) {
    throw DictionaryError(folder.string() +
                          ": not a MeCab dictionary; name a folder with sys.dic or matrix.def");
  }
  std::string context;  // The readers name their own file.
  try {
    MecabDictionary dictionary =
        is_compiled ? read_compiled_form(folder) : read_source_form(folder);
    context = folder.string() + ": ";
    check(dictionary);
    std::ranges::stable_sort(dictionary.words, {}, &Row::surface);
    std::ranges::stable_sort(dictionary.unknown_words, {}, &Row::surface);
    return dictionary;
  } catch (const Error& error) {
    throw DictionaryError(context + error.what());
  }
}

}  // namespace hanwa::dicts
