// Makes any bytes safe to show.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {

/// True for control characters other than tab and line feed, and for overrides of the writing
/// direction.
constexpr bool steers_terminal(char32_t c) {
  return (c < U' ' && c != U'\t' && c != U'\n') || in_range(c, 0x7F, 0x9F) ||
         in_range(c, 0x202A, 0x202E) || in_range(c, 0x2066, 0x2069);
}

/// `text` with U+FFFD for invalid bytes, and for the characters that would steer a terminal.
inline std::string printable(std::string_view text) {
  std::string safe;
  for (const char32_t c : to_utf32(text)) {
    if (c == U'\r') continue;
    append_utf8(safe, steers_terminal(c) ? kReplacementChar : c);
  }
  return safe;
}

/// As `printable`, with spaces for tabs and line feeds.
inline std::string printable_line(std::string_view text) {
  std::string line = printable(text);
  std::ranges::replace_if(
      line, [](char c) { return c == '\t' || c == '\n'; }, ' ');
  return line;
}

}  // namespace hanwa
