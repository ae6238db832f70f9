// Mends what programs write as JSON and RapidJSON refuses, where the meaning is not in doubt.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// Half of a surrogate pair becomes U+FFFD, and a raw control character in a string is escaped.
/// Outside strings, a number too large for a double becomes a string, NaN becomes null, and a zero
/// byte a space. All else stays, valid or not.
std::string repaired_json(std::string_view json);

}  // namespace hanwa
