// Tells a compression bomb from a large document.
#pragma once

#include <hanwa/error.h>

#include <cstdint>

namespace hanwa {

/// Markup shrinks to a fiftieth at best, and a bomb to a thousandth. Throws `Error` for a bomb.
inline void check_unpacking(std::uint64_t packed_bytes, std::uint64_t unpacked_bytes) {
  if (unpacked_bytes > (32U << 20) && unpacked_bytes / 200 > packed_bytes) {
    throw Error(
        "it unpacks to over 32 MiB and over 200 times its size, which no document does but a zip "
        "bomb");
  }
}

}  // namespace hanwa
