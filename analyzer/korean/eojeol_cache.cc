// Remembers the candidates of short eojeols.
#include "korean/eojeol_cache.h"

namespace hanwa::korean {

/// Leaves only the empty record, at offset 0. The others stay in `units_`, past `end_`.
void EojeolCache::reset(int bucket_bits) {
  const std::size_t bucket_count = std::size_t{1} << bucket_bits;
  if (bucket_bits != bucket_bits_) {
    Allocation<Unit> units = allocate_table<Unit>(kUnitsPerBucket * bucket_count);
    index_ = allocate_table<Bucket>(bucket_count);
    std::copy_n(units_.get(), end_, units.get());
    units_ = std::move(units);
    bucket_bits_ = bucket_bits;
  }
  std::fill_n(index_.get(), bucket_count, Bucket{});
  end_ = sizeof(Record) / sizeof(Unit);
  std::fill_n(units_.get(), end_, 0);
}

void EojeolCache::make_room() {
  constexpr int kGrowthBits = 3;
  static_assert((kMostBucketBits - kFirstBucketBits) % kGrowthBits == 0);
  const bool may_grow = bucket_bits_ < kMostBucketBits;
  const std::uint32_t kept_end = may_grow ? end_ : end_ / 2;
  reset(may_grow ? bucket_bits_ + kGrowthBits : bucket_bits_);
  while (end_ < kept_end) enter_next();
}

}  // namespace hanwa::korean
