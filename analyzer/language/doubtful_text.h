// A few morphemes whose cut may hide a word, as a language's rules see them.
#pragma once

#include <compare>
#include <functional>
#include <span>

#include "language/morpheme.h"

namespace hanwa {

struct CharRange {
  std::uint32_t begin;
  std::uint32_t end;

  std::uint32_t size() const { return end - begin; }

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted comparison.
  auto operator<=>(const CharRange&) const = default;
};

/// A noun or an affix of the dictionary or of the user.
struct ListedNoun : CharRange {
  Word word;
  const Tag* tag;

  bool is_common() const { return tag->word_class == WordClass::common_noun; }
  bool is_name() const { return tag->word_class == WordClass::proper_noun; }
};

/// All offsets count from the start of `text`.
struct DoubtfulText {
  const Lexicon* lexicon = nullptr;
  std::u32string_view text;
  std::vector<Morpheme> morphemes;
  std::vector<Morpheme> leaves;   ///< The morphemes, with each compound's parts in its place.
  std::vector<ListedNoun> nouns;  ///< All that lie in it.

  std::uint32_t size() const { return static_cast<std::uint32_t>(text.size()); }

  /// The cheapest noun at `range` that passes `test`, or null.
  template <class Test>
  const ListedNoun* find(CharRange range, Test test) const {
    const ListedNoun* best = nullptr;
    for (const ListedNoun& noun : nouns) {
      if (noun.begin == range.begin && noun.end == range.end && std::invoke(test, noun) &&
          (best == nullptr || noun.word.cost < best->word.cost)) {
        best = &noun;
      }
    }
    return best;
  }

  /// The cheapest common or proper noun at `range`, or null.
  const ListedNoun* noun_at(CharRange range) const {
    return find(range, [](const ListedNoun& noun) { return noun.is_common() || noun.is_name(); });
  }
};

/// Neighbouring morphemes of a block.
using MorphemeRun = std::span<const Morpheme>;

}  // namespace hanwa
