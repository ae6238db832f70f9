// XXH3, the hash of checksums, fingerprints and routing.
#include "lexicon/hash.h"

#include <xxhash.h>

namespace hanwa {

std::uint64_t hash_with_avx2(const char* bytes, std::size_t byte_count);

std::uint64_t hash_bytes_portably(std::string_view bytes) {
  return XXH3_64bits(bytes.data(), bytes.size());
}

std::uint64_t hash_bytes(std::string_view bytes) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return hash_with_avx2(bytes.data(), bytes.size());
#endif
  return hash_bytes_portably(bytes);
}

std::string to_hex(std::uint64_t hash) {
  std::string digits;
  for (int shift = 60; shift >= 0; shift -= 4) digits += "0123456789abcdef"[hash >> shift & 0xF];
  return digits;
}

}  // namespace hanwa
