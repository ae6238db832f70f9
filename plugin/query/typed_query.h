// A query as it was typed, and where its words, phrases and values end.
#pragma once

#include <string>
#include <string_view>

#include "text/normalizer.h"

namespace hanwa::query {

/// Punctuation between two words that makes a phrase of them in Xapian's syntax.
inline constexpr std::u32string_view kPhraseGenerators = U".-/:\\@";

/// Punctuation that may stand inside one word or name: AT&T, ジョン・スミス.
inline constexpr std::u32string_view kInfixes = U"&'’·‧・･=゠";

/// A parser flag of our own, far above Xapian's. With it an ASCII filter value keeps the brackets
/// that it opens, as in `id:report(1).txt`, where Xapian ends it at any `)`.
inline constexpr unsigned kFlagBracketsInValues = 1U << 30;

/// The operator that an input method's character stands for, or else the character.
char32_t as_syntax(char32_t c);

/// Offsets count characters.
class TypedQuery {
 public:
  /// `flags` are the parser's.
  TypedQuery(std::string_view text, unsigned flags, Normalizer& normalizer);

  std::size_t size() const { return typed_.size(); }

  /// The character as the operator that it may be. Past the end is a space.
  char32_t syntax_at(std::size_t at) const { return at < size() ? syntax_[at] : U' '; }
  char32_t typed_at(std::size_t at) const { return at < size() ? typed_[at] : U' '; }

  std::u32string_view syntax(std::size_t begin, std::size_t end) const;
  std::string typed(std::size_t begin, std::size_t end) const;
  std::string normal_form(std::size_t begin, std::size_t end) const;

  bool needs_analysis(std::size_t begin, std::size_t end) const;
  bool is_operator(std::size_t begin, std::size_t end) const;

  std::size_t end_of_spaces(std::size_t begin) const;
  std::size_t end_of_letters(std::size_t begin) const;

  /// At a space, a quote or a closing bracket. A bracket that opens inside a word belongs to it:
  /// 경제(經濟)를.
  std::size_t end_of_word(std::size_t begin) const;

  /// Corner brackets nest, and are mere punctuation inside other quotes.
  std::size_t closing_quote(std::size_t open) const;

  /// How far the words on one side of `from` go on; `step` is 1 or -1.
  std::size_t reach_of_neighbours(std::size_t from, int step) const;

  /// The end of letters and digits with single marks between them, as in UTF-8, 5·18 and 99.9%, if
  /// only closing punctuation follows up to `word_end`. Else `begin`.
  std::size_t end_of_code(std::size_t begin, std::size_t word_end) const;

  /// As `reach_of_neighbours`, over the spaces that may lie inside a code or a number.
  std::size_t reach_of_code(std::size_t from, int step) const;

  /// True if the text or its reach has a digit or a Roman numeral, or the text itself a hyphen.
  bool has_number_or_hyphen(std::size_t begin, std::size_t end) const;

  struct FilterValue {
    std::string text;  ///< For the stock parser, and so in quotes where it needs them.
    std::size_t end;
  };
  /// The value that starts at `begin`, with every character as it was typed.
  FilterValue filter_value(std::size_t begin, bool is_in_brackets) const;

 private:
  std::size_t end_of_bare_value(std::size_t begin, bool is_in_brackets) const;

  std::u32string typed_;
  std::u32string syntax_;
  unsigned flags_;
  Normalizer* normalizer_;
};

}  // namespace hanwa::query
