// Words of letters and digits, such as RTX4060Ti, and the other ways to write a number in them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/normalizer.h"
#include "text/script.h"

namespace hanwa {

constexpr bool is_ascii_alnum(char32_t c) { return is_digit(c) || is_ascii_letter(c); }

/// A longer word is a hash or an address, whose pieces nobody looks for.
inline constexpr std::size_t kLongestCode = 32;

/// The dots of 5·18, which is also written 5.18.
constexpr bool is_raised_dot(char32_t c) { return is_one_of(c, U"·・‧ㆍ･"); }

/// True where letters give way to digits or digits to letters. A decimal point does neither.
constexpr bool starts_piece(std::string_view code, std::size_t at) {
  const auto is_letter = [&](std::size_t i) {
    return is_ascii_letter(static_cast<char32_t>(code[i]));
  };
  return is_letter(at - 1) != is_letter(at);
}

/// A Roman numeral at the end of a word.
struct RomanEnding {
  std::uint32_t begin;
  int value;
};

/// That of the word between two offsets of `text`, which was made from `bytes`. Ⅲ counts anywhere,
/// as in FFⅢ, but ordinary letters only if they are all of the word and two or more capitals: III.
std::optional<RomanEnding> roman_ending_of(const NormalizedText& text, std::string_view bytes,
                                           std::uint32_t begin, std::uint32_t end);

/// Ⅰ to Ⅻ and ⅰ to ⅻ, which normalisation turns into letters.
constexpr bool is_roman_numeral(char32_t c) {
  return in_range(c, U'Ⅰ', U'Ⅻ') || in_range(c, U'ⅰ', U'ⅻ');
}

/// The value of the number before the percent sign at `at`, which a space may part from it.
std::optional<std::string> percentage_before(std::u32string_view text, std::size_t at);

}  // namespace hanwa
