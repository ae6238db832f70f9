// The interpolative code in which glass stores the positions of a term in a document.
#pragma once

#include <span>
#include <vector>

#include "index/glass/codes.h"

namespace hanwa::glass {

class PositionEncoder {
 public:
  /// `positions` rise strictly from 1 or more, and there is at least one. The tag is valid until
  /// the next call.
  std::string_view encode(std::span<const std::uint32_t> positions) {
    char* end = put_varint(bytes_.data(), positions.back());
    return positions.size() == 1 ? bytes_between(bytes_.data(), end) : encode_several(positions);
  }

 private:
  std::string_view encode_several(std::span<const std::uint32_t> positions);

  std::vector<char> bytes_ = std::vector<char>(kMaxVarintBytes);
};

/// Throws `DamagedError` for what is no such tag.
void decode_positions(std::string_view tag, std::vector<std::uint32_t>& positions);

}  // namespace hanwa::glass
