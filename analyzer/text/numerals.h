// Numbers written with digits, kanji or Sino-Korean syllables.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hanwa {

/// True for a character that `numeral_value` can read.
bool is_numeral(char32_t c);

/// True for 十, 만 and the like, but not for a digit.
bool is_numeral_unit(char32_t c);

/// The value in ASCII digits: 三千, 3千 and 삼천 give 3000, 二〇二四 gives 2024, 1.5万 gives 15000.
/// Nothing for text that is not one number, such as 千百万万.
std::optional<std::string> numeral_value(std::u32string_view numeral);

}  // namespace hanwa
