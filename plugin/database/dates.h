// Reads a date as Korean, Japanese and English texts and programs write it.
#pragma once

#include <optional>
#include <string_view>

namespace hanwa {

/// A day, or a whole month or year.
struct CalendarDate {
  int year = 0;
  std::optional<int> month;
  std::optional<int> day;
};

/// `text` must be in lower case and of normal width. A weekday or a time may follow the day.
/// Nothing for what would be a guess, such as 01/02/2024, 24.3.5, 2024年度 or 2024-W10.
std::optional<CalendarDate> read_date(std::string_view text);

}  // namespace hanwa
