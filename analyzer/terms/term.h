// What the index stores for a piece of text.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "lexicon/word_class.h"

namespace hanwa {

/// Names the way in which text becomes terms. Terms are only ever added, which keeps this
/// number and raises that of `kRevisionTerm`.
inline constexpr int kTermFormatVersion = 1;

/// Starts the term of a dropped word, so that the particle 도 is not the noun 도.
inline constexpr char kDroppedMark = '-';
inline constexpr std::string_view kClauseBreakTerm = "-.";
/// Starts a character bigram, so that no word is ever matched by one.
inline constexpr char kBigramMark = '~';

constexpr std::string_view without_mark(std::string_view term) {
  return term.substr(term.size() > 1 && term[0] == kDroppedMark ? 1 : 0);
}

enum class TermKind : std::uint8_t {
  // These take the next position.
  word,
  dropped,  ///< kept for quoted phrases only
  foreign,  ///< text for Xapian's own tokenizer, with a position for each of its words
  // This shares the last position.
  variant,
  // These have none.
  whole,   ///< a compound, after its parts; a hidden word; or a runner-up
  bigram,  ///< for ranking only; or a note to queries, which is no word either
};

constexpr bool takes_position(TermKind kind) { return kind <= TermKind::foreign; }
constexpr bool has_position(TermKind kind) { return kind <= TermKind::variant; }

struct Term {
  std::string_view text;  ///< valid during the call that delivers it
  TermKind kind;
  std::uint32_t begin;  ///< characters of the normalised block
  std::uint32_t end;
  WordClass word_class = WordClass::other;
  /// Null, or a place where the sink may note a number for `text`, to find it there when the word
  /// comes again. It is 0 at first, and whenever the note has been forgotten.
  std::uint32_t* memo = nullptr;
};

using TermSink = std::function<void(const Term&)>;

}  // namespace hanwa
