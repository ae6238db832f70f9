// The limits on input. docs/indexing.md states them.
#pragma once

#include <cstddef>

namespace hanwa::cli {

inline constexpr std::size_t kMaxRecordBytes = std::size_t{128} << 20;
inline constexpr int kMaxJsonDepth = 100;

/// Text shrinks to about a third. A gzipped file may pass either of these, but not both.
inline constexpr std::size_t kMaxGzipRatio = 100;
inline constexpr std::size_t kMaxSuspectGzipBytes = std::size_t{256} << 20;

}  // namespace hanwa::cli
