// XXH3 for processors with AVX2, as checksums are much of a short run's time. This file alone is
// compiled for them, so it must use no inline function that another file shares.
#include <xxhash.h>

#include <cstdint>

namespace hanwa {

std::uint64_t hash_with_avx2(const char* bytes, std::size_t byte_count) {
  return XXH3_64bits(bytes, byte_count);
}

}  // namespace hanwa
