// A query with a placeholder word for each run of text that needs analysis.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa::query {

/// The text that one placeholder stands for.
struct Run {
  enum class Kind : std::uint8_t { word, phrase, wildcard, partial };

  std::string text;
  Kind kind = Kind::word;
  bool wants_synonyms = false;  ///< It had a `~` before it.
  std::string source;           ///< As typed, with its quotes or its `*`.
  /// The words beside a Korean one, with the spaces between, up to any syntax.
  std::string before;
  std::string after;
  /// The same for any word, as far as a code or a number may go on in them: RTX 3070, 1만 2천.
  std::string joinable_before;
  std::string joinable_after;
  /// The database's synonyms for several words in a row, of which this is one.
  std::vector<std::string> multiword_synonyms;
};

/// Parts two words, as a comma would, and stands for nothing that was typed. It and the stand-ins
/// for `kHiddenSyntax` are noncharacters, which the stock parser skips.
inline constexpr char32_t kWordBreak = 0xFDD0;

/// Punctuation inside a word, as in 경제(經濟) or 좋다..., that the stock parser would take for
/// syntax. The nth is written as `kWordBreak + 1 + n`.
inline constexpr std::u32string_view kHiddenSyntax = U"().";

struct MaskedQuery {
  std::string text;  ///< For the stock parser.
  std::vector<Run> runs;
  std::string marker;  ///< Starts each placeholder, and occurs nowhere else.

  /// It starts with a digit, which keeps the stock parser from stemming it.
  std::string placeholder(std::size_t index) const { return marker + std::to_string(index); }

  /// The run whose placeholder is all of `word`, or null.
  const Run* run_of(std::string_view word) const;

  /// A part of the masked text, with `text_of(run)` for each placeholder.
  std::string unmask(std::string_view part,
                     const std::function<std::string(const Run&)>& text_of = &Run::text) const;
};

}  // namespace hanwa::query
