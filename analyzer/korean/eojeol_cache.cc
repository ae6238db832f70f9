// Remembers the candidates of recent short eojeols.
#include "korean/eojeol_cache.h"

namespace hanwa::korean {

/// Leaves only the empty record, at offset 0. The others stay in `units_`, past `end_`.
void EojeolCache::reset(int slot_bits) {
  const std::size_t slot_count = std::size_t{1} << slot_bits;
  if (slot_bits != slot_bits_) {
    Allocation<Unit> units = allocate_table<Unit>(kUnitsPerSlot * slot_count);
    index_ = allocate_table<std::uint32_t>(slot_count);
    std::copy_n(units_.get(), end_, units.get());
    units_ = std::move(units);
    slot_bits_ = slot_bits;
  }
  std::fill_n(index_.get(), slot_count, 0);
  end_ = sizeof(Record) / sizeof(Unit);
  std::fill_n(units_.get(), end_, 0);
}

void EojeolCache::make_room() {
  constexpr int kGrowthBits = 3;
  static_assert((kMostSlotBits - kFirstSlotBits) % kGrowthBits == 0);
  if (slot_bits_ == kMostSlotBits) return reset(slot_bits_);
  const std::uint32_t old_end = end_;
  reset(slot_bits_ + kGrowthBits);
  while (end_ < old_end) enter_next();
}

}  // namespace hanwa::korean
