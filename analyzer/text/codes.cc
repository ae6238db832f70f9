// Words of letters and digits, such as RTX4060Ti, and the other ways to write a number in them.
#include "text/codes.h"

#include <array>

#include "text/numerals.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// XX and XXX are placeholders far more often than they are numbers.
constexpr auto kRomanNumerals = std::to_array<std::u32string_view>(
    {U"I", U"II", U"III", U"IV", U"V", U"VI", U"VII", U"VIII", U"IX", U"X", U"XI", U"XII", U"XIII",
     U"XIV", U"XV", U"XVI", U"XVII", U"XVIII", U"XIX"});

}  // namespace

std::optional<RomanEnding> roman_ending_of(const NormalizedText& text, std::string_view bytes,
                                           std::uint32_t begin, std::uint32_t end) {
  if (!is_one_of(text.chars()[end - 1], U"IVXivx")) return std::nullopt;
  const auto was_numeral = [&](std::uint32_t at) {
    return is_roman_numeral(decode_at(bytes, text.bytes_of(at, at + 1).begin).value);
  };
  std::uint32_t first = end;
  while (first > begin && was_numeral(first - 1)) --first;
  std::u32string letters(text.chars().substr(first, end - first));
  for (char32_t& c : letters) c &= ~char32_t{0x20};
  if (letters.empty() && end - begin > 1) {
    first = begin;
    letters = text.chars().substr(begin, end - begin);
  }
  const auto* const numeral = std::ranges::find(kRomanNumerals, letters);
  if (numeral == kRomanNumerals.end()) return std::nullopt;
  return RomanEnding{first, static_cast<int>(numeral - kRomanNumerals.begin()) + 1};
}

std::optional<std::string> percentage_before(std::u32string_view text, std::size_t at) {
  const std::size_t end = at > 0 && text[at - 1] == U' ' ? at - 1 : at;
  const auto start_of = [&](auto belongs) {
    std::size_t begin = end;
    while (begin > 0 && end - begin < kLongestCode &&
           (belongs(text[begin - 1]) ||
            (text[begin - 1] == U'.' && begin > 1 && begin < end && is_digit(text[begin - 2])))) {
      --begin;
    }
    return begin;
  };
  if (const std::size_t begin = start_of(is_digit); begin < end)
    return to_utf8(text.substr(begin, end - begin));
  const std::size_t begin = start_of(is_numeral);
  return numeral_value(text.substr(begin, end - begin));
}

}  // namespace hanwa
