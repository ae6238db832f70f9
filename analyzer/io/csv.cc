// The fields of one line of CSV, as dictionaries have them.
#include "io/csv.h"

#include <algorithm>

#include "text/fields.h"

namespace hanwa {

std::string take_csv_field(std::string_view& row) {
  row.remove_prefix(std::min(row.find_first_not_of(" \t"), row.size()));
  std::string field;
  while (row.starts_with('"')) {
    const std::size_t close = std::min(row.find('"', 1), row.size());
    field += row.substr(1, close - 1);
    row.remove_prefix(std::min(close + 1, row.size()));
    if (row.starts_with('"')) field += '"';
  }
  const std::size_t comma = std::min(row.find(','), row.size());
  field += row.substr(0, comma);
  row.remove_prefix(std::min(comma + 1, row.size()));
  return field;
}

std::vector<std::string> split_csv(std::string_view row) {
  std::vector<std::string> fields;
  while (!row.empty()) fields.push_back(take_csv_field(row));
  return fields;
}

std::string to_csv_field(const std::string& text) {
  if (text.empty()) return "*";
  if (text.find_first_of(",\"") == std::string::npos) return text;
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

}  // namespace hanwa
