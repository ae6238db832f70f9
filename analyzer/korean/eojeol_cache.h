// Remembers the candidates of recent short eojeols.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>
#include <span>
#include <utility>

#include "korean/candidates.h"

namespace hanwa::korean {

/// A direct-mapped table of bounded size. It holds exactly what `Mach` returned, so no result
/// depends on its state. It starts small, so that a query or a sentence pays for no large table.
class EojeolCache {
 public:
  /// Up to 7 characters of 16 bits, and the eojeol's context. Longer ones seldom recur.
  using Key = std::array<std::uint64_t, 2>;
  static constexpr std::size_t kKeyChars = 8;

  /// That of an eojeol which is not to be remembered. No slot has it, not even an empty one.
  static constexpr Key kNoKey = {1, 0};

  static constexpr std::size_t kMostSteps = 20;

  struct alignas(128) Slot {
    Key key;
    Candidates candidates;
    std::array<Step, kMostSteps> steps;
  };
  static_assert(sizeof(Slot) == 128);

  /// `kKeyChars` characters are read from `chars`, however short the eojeol is.
  static Key key_of(const char16_t* chars, const Span& eojeol) {
    static constexpr auto kMasks = [] {
      std::array<Key, kKeyChars> masks{};
      for (std::size_t length = 0; length < kKeyChars; ++length) {
        std::array<std::uint16_t, kKeyChars> lanes{};
        std::fill_n(lanes.begin(), length, UINT16_MAX);
        masks[length] = std::bit_cast<Key>(lanes);
      }
      return masks;
    }();
    const std::uint64_t length = eojeol.end - eojeol.begin;
    if (length >= kKeyChars) return kNoKey;
    Key key{};
    std::memcpy(key.data(), chars, sizeof(key));
    const std::uint64_t context = length << 2 |
                                  static_cast<std::uint64_t>(eojeol.follows_space) << 1 |
                                  static_cast<std::uint64_t>(eojeol.ends_sentence);
    constexpr int kLastLane = std::endian::native == std::endian::little ? 48 : 0;
    return {key[0] & kMasks[length][0], (key[1] & kMasks[length][1]) | context << kLastLane};
  }

  /// The only slot that may hold `key`.
  Slot& slot_for(const Key& key) {
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    return slots_[(key[0] ^ std::rotl(key[1] * kOdd, 16)) * kOdd >> shift_];
  }

  /// `kMostSteps` are read from `steps`, however few the candidates have.
  void store(const Key& key, const Candidates& candidates, const Step* steps) {
    std::size_t step_count = 0;
    for (const Candidate& candidate : candidates) step_count += candidate.step_count;
    if (key[1] == kNoKey[1] || step_count > kMostSteps) return;
    if (++store_count_ > slots_.size() && slots_.size() < kMostSlots) grow();
    Slot& slot = slot_for(key);
    slot.key = key;
    slot.candidates = candidates;
    std::memcpy(slot.steps.data(), steps, sizeof(slot.steps));
  }

 private:
  static constexpr std::size_t kMostSlots = 1 << 17;
  static constexpr int kFirstSlotBits = 8;
  static constexpr int kGrowthBits = 3;

  void grow() {
    const std::vector<Slot> old =
        std::exchange(slots_, std::vector<Slot>(slots_.size() << kGrowthBits));
    shift_ -= kGrowthBits;
    for (const Slot& slot : old) slot_for(slot.key) = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(1 << kFirstSlotBits);
  int shift_ = 64 - kFirstSlotBits;
  std::size_t store_count_ = 0;
};

}  // namespace hanwa::korean
