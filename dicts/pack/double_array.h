// Packs a trie over character codes into a double array.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace hanwa::dicts {

struct DoubleArray {
  static constexpr std::uint32_t kNone = ~0U;

  /// The child for a code is at `base + code`, which lies in the array, if its `check` names this
  /// unit. Leaves have base 0, and the other units each a base of their own.
  struct Unit {
    std::uint32_t base = 0;
    std::uint32_t check = kNone;
    std::uint32_t key = kNone;  // The index of the key that ends here.
  };

  /// `keys` are sorted and distinct. `uses` says how often text will have each: the states that
  /// lead to the frequent ones are placed first, and so share a few pages.
  DoubleArray(std::span<const std::u32string> keys, std::span<const std::uint64_t> uses);

  /// For each code point, its code: 1 for the most frequent in the keys, 0 for one in none.
  std::vector<std::uint16_t> char_codes;
  std::vector<Unit> units;                    // Unit 0 is the root.
  std::vector<std::uint32_t> units_by_depth;  // Those in use.
};

}  // namespace hanwa::dicts
