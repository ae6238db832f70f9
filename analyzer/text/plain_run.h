// Decodes the long stretches of text whose characters are normalised by a table alone.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace hanwa {

struct ByteRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool operator==(const ByteRange&) const = default;
};

/// For each character of the Basic Multilingual Plane, what it becomes. 0 ends a run, and all
/// surrogates have it.
using CharTable = std::array<char16_t, 0x10000>;

/// How far decoding has come. There must be room for a character and an origin for each byte left.
struct DecodingCursor {
  std::size_t byte_offset;
  char32_t* chars;
  ByteRange* origins;

  bool operator==(const DecodingCursor&) const = default;
};

/// Goes on until the end of `text`, or a character that `table` lacks.
DecodingCursor decode_plain_run(std::string_view text, const CharTable& table,
                                DecodingCursor cursor);

/// The same without vector instructions.
DecodingCursor decode_plain_run_portably(std::string_view text, const CharTable& table,
                                         DecodingCursor cursor);

}  // namespace hanwa
