// Splitting of text into lines and fields.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// `text` without spaces, tabs and line ends at either side.
std::string_view trim(std::string_view text);

/// These change only ASCII letters.
constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr char to_upper(char c) {
  return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The non-empty pieces between spaces and tabs.
std::vector<std::string_view> split_words(std::string_view text);

/// The lines of `text`, without their LF, CRLF or CR.
std::vector<std::string_view> split_lines(std::string_view text);

/// The integer that is the whole of `text`, in the given base.
std::optional<int> parse_int(std::string_view text, int base = 10);

template <class Strings>
std::string join(const Strings& pieces, std::string_view separator) {
  std::string text;
  std::string_view lead;
  for (const auto& piece : pieces) {
    text.append(lead).append(piece);
    lead = separator;
  }
  return text;
}

}  // namespace hanwa
