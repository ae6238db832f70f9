// XXH3, the hash of checksums, fingerprints and routing. Its values are part of the stored formats.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace hanwa {

std::uint64_t hash_bytes(std::string_view bytes);

/// The same, without the vector instructions that only some processors have.
std::uint64_t hash_bytes_portably(std::string_view bytes);

std::string to_hex(std::uint64_t hash);

}  // namespace hanwa
