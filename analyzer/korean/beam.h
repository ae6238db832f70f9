// The cheapest analyses from one offset of an eojeol to its end.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "korean/candidates.h"
#include "korean/format.h"

namespace hanwa::korean {

inline constexpr std::size_t kBeamWidth = kCostStep;

/// An analysis from some offset to the end, in one integer, so that a minimum picks the cheapest.
/// From the top: its cost, whose two low bits instead give the place of its rest in that beam; the
/// length of its first word, in 8 bits; and that word's entry, in 20.
struct PartialPath {
  static constexpr int kEntryBits = 20;
  static constexpr int kWordBits = kEntryBits + 8;
  static constexpr std::int64_t kHopelessCost = std::int64_t{1} << 32;
  /// That of the end of the eojeol, from which all others count. It keeps them positive.
  static constexpr std::int64_t kEndCost = std::int64_t{1} << 33;

  static constexpr PartialPath of(std::int64_t cost_and_rest, std::uint32_t char_count,
                                  std::uint32_t entry) {
    return {cost_and_rest << kWordBits | (char_count <= UINT8_MAX ? char_count : 0) << kEntryBits |
            entry};
  }
  static constexpr PartialPath none() { return of(kEndCost + kHopelessCost, 0, 0); }

  constexpr PartialPath plus_cost(std::int64_t cost) const { return {bits + (cost << kWordBits)}; }
  constexpr PartialPath longer() const { return {bits + (1 << kEntryBits)}; }

  constexpr std::int64_t cost() const { return bits >> kWordBits & -kCostStep; }
  constexpr std::size_t rest() const { return bits >> kWordBits & (kCostStep - 1); }
  constexpr Step first_word() const {
    const auto word = static_cast<std::uint32_t>(bits);
    return {word % (1 << kEntryBits), word >> kEntryBits & UINT8_MAX};
  }
  constexpr bool is_real() const { return bits < none().plus_cost(-kHopelessCost / 2).bits; }

  std::int64_t bits;
};

constexpr PartialPath cheaper(PartialPath a, PartialPath b) { return {std::min(a.bits, b.bits)}; }

/// Sorted by cost. Where a new path belongs is close to a coin toss, so it is inserted with vector
/// minima and no branch. Baseline x86-64 has those only for doubles; but positive doubles are
/// ordered as their bits are, so a path is kept as the double with its bits.
class Beam {
 public:
  PartialPath operator[](std::size_t place) const {
    return {std::bit_cast<std::int64_t>(pairs_[place / 2][place % 2])};
  }

  /// Each place takes the middle one of itself, the place before it and `path`.
  void insert(PartialPath path) {
    const Pair both = pair_of(path);
    const auto middle = [&](Pair before, Pair own) {
      const Pair later = before > both ? before : both;
      return own < later ? own : later;
    };
    const auto [low, high] = pairs_;
    pairs_ = {middle(Pair{both[0], low[0]}, low), middle(Pair{low[1], high[0]}, high)};
  }

  /// The same without the path at `place`.
  Beam without(std::size_t place) const {
    Beam rest;
    for (std::size_t i = 0; i < kBeamWidth; ++i)
      rest.insert(i != place ? (*this)[i] : PartialPath::none());
    return rest;
  }

 private:
  using Pair [[gnu::vector_size(16)]] = double;

  static Pair pair_of(PartialPath path) {
    const auto value = std::bit_cast<double>(path.bits);
    return Pair{value, value};
  }

  std::array<Pair, kBeamWidth / 2> pairs_ = {pair_of(PartialPath::none()),
                                             pair_of(PartialPath::none())};
};

}  // namespace hanwa::korean
