// Checks UTF-8 sixteen bytes at a time, since every byte of every input passes through here.
#include "text/utf8.h"

#include <array>
#include <bit>
#include <cstring>

namespace hanwa {
namespace {

using ByteVector [[gnu::vector_size(16)]] = std::uint8_t;

ByteVector bytes_at(const char* start) {
  ByteVector bytes{};
  std::memcpy(&bytes, start, sizeof(bytes));
  return bytes;
}

/// True if each byte suits the three before it, which lie before `start` for the first.
bool are_well_formed(const char* start) {
  const ByteVector byte = bytes_at(start);
  const ByteVector before = bytes_at(start - 1);
  const auto must_continue =
      (before >= 0xC0) | (bytes_at(start - 2) >= 0xE0) | (bytes_at(start - 3) >= 0xF0);
  const auto is_overlong = ((byte & 0xFE) == 0xC0) | ((before == 0xE0) & (byte < 0xA0)) |
                           ((before == 0xF0) & (byte < 0x90));
  const auto is_surrogate = (before == 0xED) & (byte >= 0xA0);
  const auto is_too_high = (byte >= 0xF5) | ((before == 0xF4) & (byte >= 0x90));
  const auto faults = std::bit_cast<std::array<std::uint64_t, 2>>(
      (must_continue ^ ((byte & 0xC0) == 0x80)) | is_overlong | is_surrogate | is_too_high);
  return (faults[0] | faults[1]) == 0;
}

/// Moves `at` over whole characters until it is at `end` or beyond. False if it stops at a fault.
bool step_to(std::string_view text, std::size_t end, std::size_t& at) {
  while (at < end) {
    const auto [c, byte_count] = decode_at(text, at);
    if (c == kReplacementChar && byte_count == 1) return false;
    at += byte_count;
  }
  return true;
}

}  // namespace

std::size_t find_invalid_utf8(std::string_view text) {
  std::size_t at = 0;
  if (text.size() > sizeof(ByteVector)) {
    if (!step_to(text, 3, at)) return at;
    while (at + sizeof(ByteVector) <= text.size() && are_well_formed(&text[at]))
      at += sizeof(ByteVector);
    at = char_boundary(text, at - 1);  // The last character may have been cut.
  }
  return step_to(text, text.size(), at) ? std::string_view::npos : at;
}

}  // namespace hanwa
