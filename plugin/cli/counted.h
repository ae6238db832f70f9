// A count with its noun, for messages.
#pragma once

#include <cstddef>
#include <string>

namespace hanwa::cli {

/// As `1 fault` or `2 faults`.
inline std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

}  // namespace hanwa::cli
