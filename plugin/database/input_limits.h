// The limits on input. docs/indexing.md states them.
#pragma once

#include <hanwa/error.h>

#include <cstddef>

namespace hanwa {

inline constexpr std::size_t kMaxRecordBytes = std::size_t{128} << 20;
inline constexpr int kMaxJsonDepth = 100;

/// Text shrinks to about a third. A gzipped file may pass either of these, but not both.
inline constexpr std::size_t kMaxGzipRatio = 100;
inline constexpr std::size_t kMaxSuspectGzipBytes = std::size_t{256} << 20;

/// Throws `Error` if `byte_count` is more than a record may hold.
inline void check_record_size(std::size_t byte_count) {
  if (byte_count > kMaxRecordBytes)
    throw Error("the record is larger than the limit of 128 MiB; split it");
}

}  // namespace hanwa
