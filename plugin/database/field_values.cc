// The stored forms of filters, numbers and dates, which indexing and search must agree on.
#include "database/field_values.h"

#include <xapian.h>

#include <charconv>
#include <chrono>
#include <cmath>

#include "database/parsed_record.h"
#include "text/fields.h"
#include "text/folding.h"
#include "text/normalizer.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::string normal_value(std::string_view value) {
  thread_local Normalizer normalizer({.long_vowel_dashes = false});
  return std::string(
      trim(to_utf8(Folding({.old_kanji = false}).fold(normalizer.normalize(value)))));
}

std::optional<std::string> sortable_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || end != text.end() || !std::isfinite(number)) return std::nullopt;
  return Xapian::sortable_serialise(number);
}

/// YYYYMMDD, from any spelling that starts with the year: 2024-03-01T10:00, 2024. 3. 1., 2024年3月.
std::optional<std::string> sortable_date(std::string_view text, DateEnd end) {
  std::string spaced(text);
  std::ranges::replace_if(
      spaced, [](char c) { return c < '0' || c > '9'; }, ' ');
  std::vector<std::string_view> numbers = split_words(spaced);
  if (numbers.empty() || spaced[0] == ' ') return std::nullopt;
  if (const std::string_view all = numbers[0]; all.size() == 8)
    numbers = {all.substr(0, 4), all.substr(4, 2), all.substr(6)};
  const auto part = [&](std::size_t index, int otherwise) {
    return index < numbers.size() ? parse_int(numbers[index]).value_or(0) : otherwise;
  };
  const int month = part(1, end == DateEnd::first_day ? 1 : 12);
  const int day = part(2, 1);
  if (numbers[0].size() != 4 || month > 12 || day > 31 ||
      !(std::chrono::year(part(0, 0)) / month / day).ok())
    return std::nullopt;
  const int last = numbers.size() < 3 && end == DateEnd::last_day ? 31 : day;
  return std::string(numbers[0]) + std::to_string(10000 + 100 * month + last).substr(1);
}

}  // namespace

std::string filter_term(const Field& field, std::string_view value) {
  return boolean_term(field.prefix, normal_value(value));
}

std::optional<std::string> sortable_value(const Field& field, std::string_view value, DateEnd end) {
  std::string text = normal_value(value);
  if (field.type == Field::Type::date) return sortable_date(text, end);
  if (field.type == Field::Type::number) return sortable_number(text);
  return text;
}

std::string bad_value_message(const Field& field, std::string_view value) {
  return '"' + field.name + "\" must be " +
         (field.type == Field::Type::date ? "a date that starts with its year, such as 2024-03-01"
                                          : "a number, such as 1234.5") +
         ", not \"" + std::string(value.substr(0, char_boundary(value, 60))) + '"';
}

}  // namespace hanwa
