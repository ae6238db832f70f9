// The stored forms of filters, numbers and dates, which indexing and search must agree on.
#pragma once

#include <hanwa/options.h>

#include <string>
#include <string_view>

namespace hanwa {

/// The term of a filter field's value. Case, width and composition do not count.
std::string filter_term(const Field& field, std::string_view value);

/// Which end of a period a date without a day or month stands for.
enum class DateEnd : std::uint8_t { first_day, last_day };

/// The bytes by which a field sorts. Nothing for what is not the number or the date that it takes.
std::optional<std::string> sortable_value(const Field& field, std::string_view value,
                                          DateEnd end = DateEnd::first_day);

std::string bad_value_message(const Field& field, std::string_view value);

}  // namespace hanwa
