// Splitting of text into lines and fields.
#include "text/fields.h"

#include <algorithm>
#include <charconv>

namespace hanwa {

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t end = 0; end != std::string_view::npos;) {
    end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  return pieces;
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(" \t")));
  }
  return words;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const auto* end = std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; });
    lines.emplace_back(text.begin(), end);
    text.remove_prefix(lines.back().size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  }
  return lines;
}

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

std::optional<int> parse_int(std::string_view text, int base) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
  if (error != std::errc() || end != text.end()) return std::nullopt;
  return value;
}

}  // namespace hanwa
