// Remembers the candidates of recent short eojeols.
#include "korean/eojeol_cache.h"

namespace hanwa::korean {

/// Leaves only the empty record, at offset 0.
void EojeolCache::reset(int slot_bits) {
  slot_bits_ = slot_bits;
  index_.assign(std::size_t{1} << slot_bits, 0);
  // NOLINTNEXTLINE(modernize-avoid-c-arrays)
  if (!units_) units_ = std::make_unique_for_overwrite<Unit[]>(kUnitsPerSlot * index_.size());
  end_ = sizeof(Record) / sizeof(Unit);
  std::fill_n(units_.get(), end_, 0);
}

void EojeolCache::make_room() {
  constexpr int kGrowthBits = 3;
  static_assert((kMostSlotBits - kFirstSlotBits) % kGrowthBits == 0);
  if (slot_bits_ == kMostSlotBits) return reset(slot_bits_);
  const auto old_units = std::move(units_);
  const std::uint32_t old_end = end_;
  reset(slot_bits_ + kGrowthBits);
  std::copy_n(old_units.get(), old_end, units_.get());
  while (end_ < old_end) enter_next();
}

}  // namespace hanwa::korean
