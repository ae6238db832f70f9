// Small sets of numbers, as bits.
#pragma once

#include <bit>
#include <cstdint>

namespace hanwa::japanese {

/// Calls `visit` with the number of each set bit, from the lowest on.
template <class Visit>
void for_each_bit(std::uint32_t bits, Visit&& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<std::uint32_t>(std::countr_zero(bits)));
}

}  // namespace hanwa::japanese
