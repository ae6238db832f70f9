// Reads a number or a sum of money as Korean and Japanese tables write it.
#include "database/amounts.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

#include "text/fields.h"
#include "text/numerals.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// The backslash is the yen of Shift_JIS and the won of EUC-KR.
constexpr std::string_view kCurrenciesBefore = "¥ ₩ \\ $ € £ us$ jp¥ krw jpy usd eur 金 금";
constexpr std::string_view kCurrenciesAfter =
    "원정 円也 원 円 圓 엔 ウォン 달러 ドル 유로 ユーロ krw jpy usd eur won yen € ₩ ¥ $";

bool take_first_of(std::string_view& text, std::string_view words) {
  for (const std::string_view word : split_words(words)) {
    if (!text.starts_with(word)) continue;
    text = trim(text.substr(word.size()));
    return true;
  }
  return false;
}

bool take_last_of(std::string_view& text, std::string_view words) {
  for (const std::string_view word : split_words(words)) {
    if (!text.ends_with(word)) continue;
    text = trim(text.substr(0, text.size() - word.size()));
    return true;
  }
  return false;
}

std::optional<double> plain_number(std::string_view text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || end != text.end() || !std::isfinite(number)) return std::nullopt;
  return number;
}

/// Without the commas or spaces that stand between thousands, and the spaces beside 만 or 億.
std::u32string without_grouping(std::u32string_view text) {
  const auto digits_from = [&](std::size_t at) {
    const std::u32string_view rest = text.substr(at);
    return std::ranges::find_if_not(rest, is_digit) - rest.begin();
  };
  std::u32string bare;
  std::size_t digit_count = 0;  // Since the last other character.
  bool may_group = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char32_t c = text[at];
    const bool is_grouping = is_one_of(c, U", ") && may_group && digit_count >= 1 &&
                             digit_count <= 3 && digits_from(at + 1) == 3;
    const bool is_beside_unit = c == U' ' && at > 0 && at + 1 < text.size() &&
                                (is_cjk(text[at - 1]) || is_cjk(text[at + 1]));
    if (!is_grouping && !is_beside_unit) bare += c;
    if (c == U'.' || (at == 0 && c == U'0')) may_group = false;
    if (is_cjk(c)) may_group = true;
    digit_count = is_digit(c) ? digit_count + 1 : 0;
  }
  return bare;
}

}  // namespace

std::optional<double> read_amount(std::string_view text) {
  if (const std::optional<double> number = plain_number(text)) return number;
  constexpr std::string_view kMinusSigns = "- −";
  bool is_negative = take_first_of(text, kMinusSigns);
  if (!is_negative) take_first_of(text, "+");
  if (take_first_of(text, kCurrenciesBefore)) {
    is_negative = is_negative || take_first_of(text, kMinusSigns);
    take_last_of(text, ".- -");  // ¥1,200- on a receipt.
  }
  take_last_of(text, kCurrenciesAfter);
  const std::u32string bare = without_grouping(to_utf32(text));
  // 사원 and 구원 are words, and 二三 is two or three.
  const bool is_spelled = std::ranges::none_of(bare, is_digit);
  if (bare.starts_with(U'-') ||
      (is_spelled && bare.find_first_of(U"십백천만억十百千万萬億〇") == std::u32string::npos))
    return std::nullopt;
  std::optional<double> number = plain_number(to_utf8(bare));
  if (!number) number = plain_number(numeral_value(bare).value_or(""));
  return number && is_negative ? -*number : number;
}

}  // namespace hanwa
