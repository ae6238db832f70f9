// The word classes that both tag sets map to.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace hanwa {

enum class WordClass : std::uint8_t {
  common_noun,
  proper_noun,
  pronoun,
  number,
  suffix,  ///< of a noun: 都 in 東京都, 성 in 공정성
  prefix,
  verb,
  adjective,
  adverb,
  determiner,
  conjunction,
  interjection,
  particle,
  ending,
  auxiliary,  ///< た, です, 이다
  auxiliary_verb,  ///< a verb that can also stand alone: いる in 書いている, 보다 in 먹어 보다
  punctuation,
  other,
};

/// True if `tag` is `prefix`, or starts with it and a comma, or `prefix` ends in `*` and `tag`
/// starts with the rest.
bool tag_has_prefix(std::string_view tag, std::string_view prefix);

struct TagsOfClass {
  WordClass word_class;
  std::string_view tag_prefixes;  ///< between spaces
};

/// The class of the first of `rows` that matches `tag`, or else `WordClass::other`.
WordClass word_class_in(std::span<const TagsOfClass> rows, std::string_view tag);

constexpr bool is_noun(WordClass word_class) { return word_class <= WordClass::suffix; }

constexpr bool is_function_word(WordClass word_class) {
  return word_class >= WordClass::particle && word_class <= WordClass::auxiliary;
}

constexpr bool is_predicate(WordClass word_class) {
  return word_class == WordClass::verb || word_class == WordClass::adjective;
}

}  // namespace hanwa
