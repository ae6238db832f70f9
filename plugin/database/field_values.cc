// The stored forms of filters, numbers and dates, which indexing and search must agree on.
#include "database/field_values.h"

#include <xapian.h>

#include <algorithm>

#include "database/amounts.h"
#include "database/dates.h"
#include "database/parsed_record.h"
#include "text/fields.h"
#include "text/folding.h"
#include "text/normalizer.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::string normal_value(std::string_view value) {
  thread_local Normalizer normalizer({.long_vowel_dashes = false});
  return std::string(
      trim(to_utf8(Folding({.old_kanji = false}).fold(normalizer.normalize(value)))));
}

/// Commas stay, as only the whole number shows whether they group its digits.
std::string normal_digits(std::string_view value) {
  thread_local Normalizer normalizer({.long_vowel_dashes = false, .numbers = false});
  std::string text(trim(to_utf8(normalizer.normalize(value))));
  std::ranges::transform(text, text.begin(), to_lower);
  return text;
}

/// YYYYMMDD.
std::string sortable_date(const CalendarDate& date, DateEnd end) {
  const bool is_first = end == DateEnd::first_day;
  const int month = date.month.value_or(is_first ? 1 : 12);
  const int day = date.day.value_or(is_first ? 1 : 31);
  return std::to_string(100000000 + 10000 * date.year + 100 * month + day).substr(1);
}

}  // namespace

std::string filter_term(const Field& field, std::string_view value) {
  return boolean_term(field.prefix, normal_value(value));
}

std::optional<std::string> sortable_value(const Field& field, std::string_view value, DateEnd end) {
  if (field.type == Field::Type::date) {
    const std::optional<CalendarDate> date = read_date(normal_digits(value));
    return date ? std::optional(sortable_date(*date, end)) : std::nullopt;
  }
  if (field.type == Field::Type::number) {
    const std::optional<double> number = read_amount(normal_digits(value));
    return number ? std::optional(Xapian::sortable_serialise(*number)) : std::nullopt;
  }
  return normal_value(value);
}

std::string bad_value_message(const Field& field, std::string_view value) {
  return '"' + field.name + "\" must be " +
         (field.type == Field::Type::date
              ? "a date that can be read in only one way, such as 2024-03-01"
              : "a number, such as 1234.5") +
         ", not \"" + std::string(value.substr(0, char_boundary(value, 60))) + '"';
}

}  // namespace hanwa
