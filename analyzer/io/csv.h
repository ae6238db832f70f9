// The fields of one line of CSV, as dictionaries have them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// Removes the first field from a CSV `row`, with its comma, and returns it unquoted.
std::string take_csv_field(std::string_view& row);

std::vector<std::string> split_csv(std::string_view row);

/// `text` as a field of MeCab's CSV, in which an empty one is a star.
std::string to_csv_field(const std::string& text);

}  // namespace hanwa
