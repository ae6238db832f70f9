// Tells an inflected word from an unlisted one that was cut into grammar, when it is typed alone.
//
// Almost any hiragana are a form of some verb, and IPADIC has the classical endings too: しせつ is
// し + せ + つ, and いなり is い + なり. A kanji leaves no such doubt.
#include "japanese/typed_words.h"

#include <array>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::japanese {
namespace {

/// How the words start that follow an inflected stem today.
constexpr auto kEndingStarts = std::to_array<std::u32string_view>(
    {U"た",     U"だ",   U"て",     U"で", U"ま",   U"ない", U"なか", U"なく", U"なけ",
     U"なきゃ", U"なさ", U"ながら", U"ず", U"ぬ",   U"ん",   U"う",   U"よう", U"れ",
     U"られ",   U"せ",   U"させ",   U"ば", U"そう", U"すぎ", U"ちゃ", U"じゃ", U"つつ"});

bool may_follow(const TypedMorpheme& first, const TypedMorpheme& second) {
  const bool is_ending = is_function_word(second.word_class) ||
                         (second.word_class == WordClass::auxiliary_verb &&
                          first.surface.size() == 1 && is_predicate(first.word_class));
  if (!is_ending || first.surface.size() > 2) return true;
  if (is_noun(first.word_class)) return first.surface.size() > 1;
  const auto starts = [&](std::u32string_view start) { return second.surface.starts_with(start); };
  return to_utf8(first.surface) == first.base || std::ranges::any_of(kEndingStarts, starts);
}

}  // namespace

bool is_well_formed(std::span<const TypedMorpheme> word) {
  const auto is_in_hiragana = [](const TypedMorpheme& morpheme) {
    return std::ranges::all_of(morpheme.surface, is_hiragana);
  };
  const auto is_grammar = [](const TypedMorpheme& one) { return is_function_word(one.word_class); };
  if (!std::ranges::all_of(word, is_in_hiragana) || std::ranges::all_of(word, is_grammar))
    return true;
  return !is_grammar(word[0]) &&
         std::ranges::adjacent_find(word, std::not_fn(may_follow)) == word.end();
}

}  // namespace hanwa::japanese
