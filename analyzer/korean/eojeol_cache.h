// Remembers the candidates of recent short eojeols.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <string_view>
#include <utility>

#include "korean/candidates.h"

namespace hanwa::korean {

/// A direct-mapped table of fixed size. It holds exactly what `Mach` returned, so no result depends
/// on its state. It starts small, so that a query or a sentence pays for no large table.
class EojeolCache {
 public:
  /// Up to 8 characters of 16 bits, which 99.8% of eojeols fit. All zero for any other.
  using Key = std::array<std::uint64_t, 2>;

  static Key key_of(std::u32string_view text, Span eojeol) {
    const std::uint32_t char_count = eojeol.end - eojeol.begin;
    if (char_count > 8) return {};
    Key key{};
    char32_t all_bits = 0;
    for (std::uint32_t i = 0; i < char_count; ++i) {
      const char32_t c = text[eojeol.begin + i];
      all_bits |= c - 1;  // NUL, which could not be told from padding, sets the high bits too.
      key[i / 4] |= std::uint64_t{c} << (16 * (i % 4));
    }
    return all_bits < 0xFFFF ? key : Key{};
  }

  void prefetch(const Key& key, Span eojeol) const { __builtin_prefetch(&slot_of(key, eojeol)); }

  /// Appends the eojeol's candidates, if they are known.
  bool recall(const Key& key, Span eojeol, Candidates& candidates) const {
    const Slot& slot = slot_of(key, eojeol);
    if (slot.key[0] != key[0] || slot.key[1] != key[1] || slot.context != context_of(eojeol) ||
        key[0] == 0)
      return false;
    for (std::size_t i = 0; i < slot.analysis_count; ++i)
      candidates.analyses.push_back(slot.analyses[i]);
    for (std::size_t i = 0; i < slot.step_count; ++i) candidates.steps.push_back(slot.steps[i]);
    return true;
  }

  void store(const Key& key, Span eojeol, std::span<const Candidate> analyses,
             std::span<const Step> steps) {
    if (key[0] == 0 || steps.size() > kMostSteps) return;
    if (++store_count_ > slots_.size() && slots_.size() < kMostSlots) grow();
    Slot& slot = slots_[index_of(key, context_of(eojeol))];
    slot.key = key;
    slot.context = context_of(eojeol);
    slot.analysis_count = static_cast<std::uint8_t>(analyses.size());
    slot.step_count = static_cast<std::uint8_t>(steps.size());
    std::ranges::copy(analyses, slot.analyses.begin());
    std::ranges::copy(steps, slot.steps.begin());
  }

 private:
  static constexpr std::size_t kMostSteps = 15;
  static constexpr std::size_t kMostSlots = 1 << 17;

  struct alignas(64) Slot {
    Key key;
    std::uint8_t context;
    std::uint8_t analysis_count;
    std::uint8_t step_count;
    std::array<Candidate, kMostCandidates> analyses;
    std::array<Step, kMostSteps> steps;
  };
  static_assert(sizeof(Slot) == 128);

  static std::uint8_t context_of(Span eojeol) {
    return (eojeol.follows_space ? 1 : 0) | (eojeol.ends_sentence ? 2 : 0);
  }

  std::size_t index_of(const Key& key, std::uint8_t context) const {
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    const std::uint64_t mixed = (key[0] ^ std::rotl(key[1] * kOdd, 32) ^ (context * kOdd)) * kOdd;
    return mixed >> (std::countl_zero(slots_.size()) + 1);
  }

  const Slot& slot_of(const Key& key, Span eojeol) const {
    return slots_[index_of(key, context_of(eojeol))];
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 8));
    for (const Slot& slot : old) slots_[index_of(slot.key, slot.context)] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  std::size_t store_count_ = 0;
};

}  // namespace hanwa::korean
