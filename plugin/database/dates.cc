// Reads a date as Korean, Japanese and English texts and programs write it.
#include "database/dates.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <span>
#include <string>
#include <vector>

#include "text/fields.h"
#include "text/numerals.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// A number, a word in Latin letters, or one other character.
struct DatePart {
  std::string text;
  bool is_number = false;
};

struct Era {
  std::string_view names;
  int year_zero;
};

constexpr auto kEras = std::to_array<Era>({{"令和 r 令", 2018},
                                           {"平成 h 平", 1988},
                                           {"昭和 s 昭", 1925},
                                           {"大正 t 大", 1911},
                                           {"明治 m 明", 1867},
                                           {"단기 檀紀", -2333},
                                           {"西暦 서기", 0}});

constexpr std::string_view kMonthNames =
    "january february march april may june july august september october november december";
constexpr std::string_view kWeekdayNames =
    "monday tuesday wednesday thursday friday saturday sunday";
constexpr std::string_view kDateSeparators = "- / . _ : ‐ – −";

/// Spaces only part the parts. Kanji numerals become digits.
std::vector<DatePart> parts_of_date(std::u32string_view text) {
  const auto is_kanji_digit = [](char32_t c) { return is_han(c) && is_numeral(c); };
  std::vector<DatePart> parts;
  while (!text.empty()) {
    std::size_t size = 1;
    for (const auto is_kind : {+is_kanji_digit, is_digit, is_ascii_letter}) {
      while (is_kind(text[0]) && size < text.size() && is_kind(text[size])) ++size;
    }
    const std::u32string_view part = text.substr(0, size);
    const std::optional<std::string> number =
        is_hangul(part[0]) ? std::nullopt : numeral_value(part);
    if (!is_space(part[0])) parts.push_back({number.value_or(to_utf8(part)), number.has_value()});
    text.remove_prefix(size);
  }
  return parts;
}

class DateParser {
 public:
  explicit DateParser(std::span<const DatePart> parts) : rest_(parts) {}

  /// 2024-03-05, 2024. 3. 5., 令和6年3月5日, 2024-mar-05, 20240305, and their starts.
  std::optional<CalendarDate> year_first() {
    if (const std::size_t size = digit_count(); size == 8 || size == 12 || size == 14) {
      const std::string digits = next().text;
      const auto part = [&](std::size_t at, std::size_t count) {
        return parse_int(digits.substr(at, count));
      };
      return if_day_ends({part(0, 4).value_or(0), part(4, 2), part(6, 2)});
    }
    const std::optional<int> year = take_year();
    if (!year) return std::nullopt;
    CalendarDate date{*year};
    if (!skip_other_year(*year)) return std::nullopt;
    const bool has_units = take("年 년");
    if (!skip_other_year(*year)) return std::nullopt;
    const std::string separator = has_units ? "" : take_separator();
    if (rest_.empty()) return date;
    date.month = take_month();
    if (!date.month) return std::nullopt;
    if (take("月 월")) {
      if (rest_.empty()) return date;
      date.day = take_number(1, 2);
      return date.day && (take("日 일") || rest_.empty()) ? std::optional(date) : std::nullopt;
    }
    if (has_units) return std::nullopt;
    const std::string second = take_separator();
    if (rest_.empty()) return date;
    date.day = take_number(1, 2);
    return second == separator ? if_day_ends(date) : std::nullopt;
  }

  /// tue, 5 mar 2024; march 5th, 2024; mar 2024; 25/03/2024.
  std::optional<CalendarDate> year_last() {
    if (take_name(kWeekdayNames)) take(", .");
    std::optional<int> month = take_name(kMonthNames);
    take_separator();
    std::optional<int> day = take_number(1, 2);
    take("st nd rd th");
    take_separator();
    if (!month) month = take_name(kMonthNames);
    if (!month) {
      month = take_number(1, 2);
      if (!month || !day || (*month != *day && *month <= 12 && *day <= 12)) return std::nullopt;
      if (*month > 12) std::swap(month, day);
    }
    take_separator();
    take(",");
    const std::optional<int> year = take_number(4, 4);
    if (!year || (!day && !rest_.empty())) return std::nullopt;
    return CalendarDate{*year, month, day};
  }

 private:
  const DatePart& next() {
    const DatePart& part = rest_[0];
    rest_ = rest_.subspan(1);
    return part;
  }

  std::size_t digit_count() const {
    return rest_.empty() || !rest_[0].is_number ? 0 : rest_[0].text.size();
  }

  /// Takes the first of `words` that comes next.
  bool take(std::string_view words) {
    for (std::string_view word : split_words(words)) {
      std::size_t count = 0;
      for (; count < rest_.size() && word.starts_with(rest_[count].text); ++count)
        word.remove_prefix(rest_[count].text.size());
      if (!word.empty()) continue;
      rest_ = rest_.subspan(count);
      return true;
    }
    return false;
  }

  std::string take_separator() {
    const std::span<const DatePart> before = rest_;
    return take(kDateSeparators) ? before[0].text : "";
  }

  std::optional<int> take_number(std::size_t fewest_digits, std::size_t most_digits) {
    if (digit_count() < fewest_digits || digit_count() > most_digits) return std::nullopt;
    return parse_int(next().text);
  }

  /// The place, from 1, of the name that comes next, whole or shortened.
  std::optional<int> take_name(std::string_view names) {
    if (rest_.empty() || rest_[0].text.size() < 3) return std::nullopt;
    int place = 0;
    for (const std::string_view name : split_words(names)) {
      ++place;
      if (!name.starts_with(rest_[0].text)) continue;
      next();
      return place;
    }
    return std::nullopt;
  }

  std::optional<int> take_month() {
    return digit_count() > 0 ? take_number(1, 2) : take_name(kMonthNames);
  }

  std::optional<int> take_year() {
    for (const auto& [names, year_zero] : kEras) {
      if (!take(names)) continue;
      take(".");
      const std::optional<int> year = take("元")      ? 1
                                      : year_zero > 0 ? take_number(1, 2)
                                                      : take_number(4, 4);
      return year > 0 ? std::optional(year_zero + *year) : std::nullopt;
    }
    return take_number(4, 4);
  }

  /// Skips the (令和6年) of 2024年(令和6年). False if it is no year, or another.
  bool skip_other_year(int year) {
    if (!take("( 〈 [")) return true;
    if (take_year() != year) return false;
    take("年 년");
    return take(") 〉 ]");
  }

  /// The last number is no day in 2024-03 10:00 or 2024.3.2주.
  std::optional<CalendarDate> if_day_ends(const CalendarDate& date) {
    if (!date.day || take(": 時 시 週 주 째 分 분 w wk week q")) return std::nullopt;
    return date;
  }

  std::span<const DatePart> rest_;
};

}  // namespace

std::optional<CalendarDate> read_date(std::string_view text) {
  constexpr std::size_t kLongestDateBytes = 200;
  if (text.size() > kLongestDateBytes) return std::nullopt;
  for (const std::string_view lunar : {"음력", "(음)", "陰暦", "陰曆", "旧暦"}) {
    if (text.find(lunar) != std::string_view::npos) return std::nullopt;
  }
  const std::vector<DatePart> parts = parts_of_date(to_utf32(text));
  std::optional<CalendarDate> date = DateParser(parts).year_first();
  if (!date) date = DateParser(parts).year_last();
  if (!date || date->year > 9999) return std::nullopt;
  const std::chrono::year_month_day day =
      std::chrono::year(date->year) / date->month.value_or(1) / date->day.value_or(1);
  return day.ok() ? date : std::nullopt;
}

}  // namespace hanwa
