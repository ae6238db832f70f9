// UTF-8 decoding and encoding that accepts any bytes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hanwa {

inline constexpr char32_t kReplacementChar = 0xFFFD;

struct DecodedChar {
  char32_t value;
  std::uint32_t byte_count;
};

constexpr bool is_continuation_byte(char byte) { return (byte & 0xC0) == 0x80; }

/// The character at `byte_offset`, which must lie in `text`. A byte that starts no well-formed
/// sequence decodes as U+FFFD and is skipped alone.
constexpr DecodedChar decode_at(std::string_view text, std::size_t byte_offset) {
  const char* const bytes = text.data() + byte_offset;
  const std::size_t left = text.size() - byte_offset;
  const char32_t lead = static_cast<unsigned char>(bytes[0]);
  const auto follows = [&](std::size_t i) { return is_continuation_byte(bytes[i]); };
  const auto bits = [&](std::size_t i) { return static_cast<char32_t>(bytes[i] & 0x3F); };
  if (lead < 0x80) return {lead, 1};
  if ((lead & 0xF0) == 0xE0 && left >= 3 && follows(1) && follows(2)) {
    const char32_t c = (lead & 0x0F) << 12 | bits(1) << 6 | bits(2);
    if (c >= 0x800 && (c & 0xF800) != 0xD800) return {c, 3};
  } else if (lead >= 0xC2 && lead < 0xE0 && left >= 2 && follows(1)) {
    return {(lead & 0x1F) << 6 | bits(1), 2};
  } else if ((lead & 0xF8) == 0xF0 && left >= 4 && follows(1) && follows(2) && follows(3)) {
    const char32_t c = (lead & 0x07) << 18 | bits(1) << 12 | bits(2) << 6 | bits(3);
    if (c >= 0x10000 && c <= 0x10FFFF) return {c, 4};
  }
  return {kReplacementChar, 1};
}

inline void append_utf8(std::string& out, char32_t c) {
  const auto put = [&](char32_t byte) { out.push_back(static_cast<char>(byte)); };
  if (c < 0x80) return put(c);
  if (c < 0x800) {
    put(0xC0 | c >> 6);
  } else {
    if (c < 0x10000) {
      put(0xE0 | c >> 12);
    } else {
      put(0xF0 | c >> 18);
      put(0x80 | (c >> 12 & 0x3F));
    }
    put(0x80 | (c >> 6 & 0x3F));
  }
  put(0x80 | (c & 0x3F));
}

inline std::string to_utf8(std::u32string_view chars) {
  std::string text;
  for (const char32_t c : chars) append_utf8(text, c);
  return text;
}

inline void append_utf32(std::u32string& out, std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const auto [c, byte_count] = decode_at(text, at);
    out.push_back(c);
    at += byte_count;
  }
}

inline std::u32string to_utf32(std::string_view text) {
  std::u32string chars;
  append_utf32(chars, text);
  return chars;
}

/// The start of the character that covers `byte_offset`, or the end of `text` if that comes first.
constexpr std::size_t char_boundary(std::string_view text, std::size_t byte_offset) {
  if (byte_offset >= text.size()) return text.size();
  for (std::size_t back = 0; back <= 3 && back <= byte_offset; ++back) {
    if (!is_continuation_byte(text[byte_offset - back])) return byte_offset - back;
  }
  return byte_offset;
}

/// The offset of the first byte that is not UTF-8, or `npos`.
std::size_t find_invalid_utf8(std::string_view text);

}  // namespace hanwa
