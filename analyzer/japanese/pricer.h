// How the words of the search for the best path are priced and pruned.
#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "japanese/scanner.h"

namespace hanwa::japanese {

/// A word, with the cost of the best path up to and including it.
struct Node {
  std::int32_t cost;
  std::uint16_t right_id;
  /// Twice its length, and 1 more for a guess. MeCab breaks ties for the word that starts last,
  /// then for the dictionary's, then for the first entry; so here the least rank wins, then the
  /// first.
  std::uint16_t rank;
  std::uint32_t entry;
};
static_assert(sizeof(Node) == 12);

/// The cheapest of some nodes. Its cost lies above its right id, so that a minimum picks both.
class Cheapest {
 public:
  void consider(std::int32_t cost, std::uint16_t right_id) {
    bits_ = std::min(bits_, std::int64_t{cost} << 16 | right_id);
  }

  std::int32_t cost() const { return static_cast<std::int32_t>(bits_ >> 16); }
  std::uint16_t right_id() const { return static_cast<std::uint16_t>(bits_); }

 private:
  std::int64_t bits_ = std::int64_t{INT32_MAX} << 16;
};

/// Opening the dictionary has checked each entry's ids, so nothing here tests them.
class Pricer {
 public:
  explicit Pricer(const Lexicon& lexicon)
      : entries_(lexicon.entries()),
        connections_(lexicon.costs_before(0)),
        right_id_count_(lexicon.dictionary().header().right_id_count),
        advantages_(lexicon.dictionary()
                        .table<std::uint16_t>(Section::advantages)
                        .slice(0, std::size_t{kAdvantageSide} * kAdvantageSide)
                        .data()) {}

  std::span<const Entry> entries_of(const Match& match) const {
    return entries_.slice(match.first_entry, match.entry_count);
  }
  const Entry& entry_of(const Node& node) const { return entries_.all()[node.entry]; }

  const std::int16_t* costs_before(std::uint16_t left_id) const {
    return connections_ + left_id * right_id_count_;
  }

  /// The most that a word ending in `right_id` can gain on one ending in `leading_id`.
  int advantage(std::uint16_t leading_id, std::uint16_t right_id) const {
    return advantages_[advantage_index(leading_id, right_id)];
  }

  /// Writes a node for each entry of `match` but the unconnection candidates, and returns their
  /// end. `before` is not empty.
  Node* price(std::span<const Node> before, const Match& match, std::uint16_t rank,
              Cheapest& cheapest, Node* out) const {
    // A fixed number of nodes makes a loop with no branch, and a repeated one changes no minimum.
    if (before.size() == 1) return price_after(before.first<1>(), match, rank, cheapest, out);
    if (before.size() <= 4)
      return price_after(std::array{before[0], before[1], before[before.size() - 2], before.back()},
                         match, rank, cheapest, out);
    return price_after(before, match, rank, cheapest, out);
  }

  /// Copies the nodes that do not trail the cheapest by more than their right id can make up at the
  /// next connection. No other is on a best path, nor ties with one, so the search stays exact.
  Node* prune(std::span<const Node> nodes, Cheapest cheapest, Node* out) const {
    for (const Node& node : nodes) {
      const bool stays =
          node.cost - advantage(cheapest.right_id(), node.right_id) <= cheapest.cost();
      *out = node;
      out += static_cast<int>(stays);
    }
    return out;
  }

  /// The word that one with `left_id` follows on its best path.
  const Node& predecessor(std::span<const Node> before, std::uint16_t left_id) const {
    const std::int16_t* const costs = costs_before(left_id);
    std::int64_t least = INT64_MAX;
    for (std::uint32_t i = 0; i < before.size(); ++i) {
      const std::int64_t cost = before[i].cost + costs[before[i].right_id];
      least = std::min(least, cost << 32 | std::uint32_t{before[i].rank} << 20 | i);
    }
    return before[static_cast<std::size_t>(least) % (1 << 20)];
  }

 private:
  template <class Nodes>
  Node* price_after(const Nodes& before, const Match& match, std::uint16_t rank, Cheapest& cheapest,
                    Node* out) const {
    std::uint32_t index = match.first_entry;
    std::uint32_t skipped = match.unconnectable;
    for (const Entry& entry : entries_of(match)) {
      if ((skipped & 1) == 0) {
        const std::int16_t* const costs = costs_before(entry.left_id);
        std::int32_t least = INT32_MAX;
        for (const Node& node : before) least = std::min(least, node.cost + costs[node.right_id]);
        cheapest.consider(least + entry.cost, entry.right_id);
        *out++ = {least + entry.cost, entry.right_id, rank, index};
      }
      ++index;
      skipped >>= 1;
    }
    return out;
  }

  Table<Entry> entries_;
  const std::int16_t* connections_;
  std::size_t right_id_count_;
  const std::uint16_t* advantages_;
};

}  // namespace hanwa::japanese
