// Packs a trie over character codes into a double array.
#include "pack/double_array.h"

#include <hanwa/error.h>

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <numeric>
#include <queue>

namespace hanwa::dicts {
namespace {

std::vector<std::uint16_t> number_by_frequency(std::span<const std::u32string> keys) {
  std::map<char32_t, std::size_t> counts;
  for (const std::u32string& key : keys) {
    for (const char32_t c : key) ++counts[c];
  }
  if (counts.size() > UINT16_MAX) throw DictionaryError("more than 65,535 distinct characters");
  std::vector<std::pair<char32_t, std::size_t>> ranked(counts.begin(), counts.end());
  std::ranges::stable_sort(ranked, std::greater(), [](const auto& pair) { return pair.second; });
  std::vector<std::uint16_t> codes(counts.empty() ? 0 : counts.rbegin()->first + 1);
  for (std::size_t i = 0; i < ranked.size(); ++i) {
    codes[ranked[i].first] = static_cast<std::uint16_t>(i + 1);
  }
  return codes;
}

/// A set of numbers that is read 64 at a time.
class Bits {
 public:
  void insert(std::size_t number) { words_[number / 64] |= std::uint64_t{1} << number % 64; }

  std::uint64_t from(std::size_t number) {
    const std::size_t word = number / 64;
    const std::size_t shift = number % 64;
    if (words_.size() < word + 2) words_.resize(2 * word + 2);
    return words_[word] >> shift | (shift == 0 ? 0 : words_[word + 1] << (64 - shift));
  }

 private:
  std::vector<std::uint64_t> words_;
};

class FreeUnits {
 public:
  /// The units up to `last_code` stay free, so that every base is positive.
  explicit FreeUnits(std::size_t last_code) { cursors_.fill(last_code + 1); }

  /// Claims a base, and a unit for each of `codes`.
  std::uint32_t claim(const std::vector<std::uint32_t>& codes) {
    const std::uint32_t lowest = std::ranges::min(codes);
    // Where a state did not fit, one with as many children is unlikely to, so each size class
    // searches on from its last success. That keeps the build linear.
    std::size_t& from = cursors_[std::bit_width(codes.size())];
    std::uint64_t fits = 0;
    for (;; from += 64) {
      fits = ~bases_.from(from - lowest);
      for (std::size_t i = 0; i < codes.size() && fits != 0; ++i) {
        fits &= ~units_.from(from - lowest + codes[i]);
      }
      if (fits != 0) break;
    }
    const std::uint32_t base = static_cast<std::uint32_t>(from) +
                               static_cast<std::uint32_t>(std::countr_zero(fits)) - lowest;
    bases_.insert(base);
    for (const std::uint32_t code : codes) units_.insert(base + code);
    return base;
  }

 private:
  Bits bases_;
  Bits units_;
  std::array<std::size_t, 18> cursors_{};
};

}  // namespace

DoubleArray::DoubleArray(std::span<const std::u32string> keys, std::span<const std::uint64_t> uses)
    : char_codes(number_by_frequency(keys)), units(1) {
  /// A state, and the keys that lead through it.
  struct Open {
    std::uint32_t unit;
    std::uint32_t depth;
    std::uint32_t first_key;
    std::uint32_t end_key;
  };
  const std::size_t last_code = char_codes.empty() ? 0 : std::ranges::max(char_codes);
  FreeUnits free_units(last_code);
  std::vector<std::uint64_t> uses_before(uses.size() + 1);
  std::partial_sum(uses.begin(), uses.end(), uses_before.begin() + 1);
  const auto urgency_of = [&](const Open& state) {
    return std::pair(uses_before[state.end_key] - uses_before[state.first_key], ~state.unit);
  };
  const auto can_wait = [&](const Open& a, const Open& b) { return urgency_of(a) < urgency_of(b); };
  std::priority_queue<Open, std::vector<Open>, decltype(can_wait)> open(can_wait);
  open.push({0, 0, 0, static_cast<std::uint32_t>(keys.size())});
  std::vector<std::vector<std::uint32_t>> levels;
  std::vector<std::uint32_t> codes;
  std::vector<std::uint32_t> starts;
  while (!open.empty()) {
    auto [unit, depth, first_key, end_key] = open.top();
    open.pop();
    if (depth == levels.size()) levels.emplace_back();
    levels[depth].push_back(unit);
    if (first_key < end_key && keys[first_key].size() == depth) units[unit].key = first_key++;
    codes.clear();
    starts.clear();
    for (std::uint32_t i = first_key; i < end_key; ++i) {
      if (i > first_key && keys[i][depth] == keys[i - 1][depth]) continue;
      codes.push_back(char_codes[keys[i][depth]]);
      starts.push_back(i);
    }
    if (codes.empty()) continue;
    starts.push_back(end_key);
    const std::uint32_t base = units[unit].base = free_units.claim(codes);
    for (std::size_t i = 0; i < codes.size(); ++i) {
      const std::uint32_t child = base + codes[i];
      if (child >= units.size()) units.resize(child + 1);
      units[child].check = unit;
      open.push({child, depth + 1, starts[i], starts[i + 1]});
    }
  }
  units.resize(units.size() + last_code + 1);
  for (const std::vector<std::uint32_t>& level : levels)
    units_by_depth.insert(units_by_depth.end(), level.begin(), level.end());
}

}  // namespace hanwa::dicts
