// How the words of the search for the best path are priced and pruned.
#pragma once

#include <algorithm>
#include <span>

#include "japanese/scanner.h"

namespace hanwa::japanese {

/// The cost of a word's best path above its connection ids, so that a minimum picks all three.
struct Price {
  static constexpr Price none() { return {INT64_MAX}; }
  static Price of(int cost, const Entry& entry) {
    return {std::int64_t{cost} << 32 | (std::uint32_t{entry.right_id} << 16 | entry.left_id)};
  }

  int cost() const { return static_cast<int>(bits >> 32); }
  std::uint16_t right_id() const { return static_cast<std::uint16_t>(bits >> 16); }
  std::uint16_t left_id() const { return static_cast<std::uint16_t>(bits); }

  void lower_to(Price other) { bits = std::min(bits, other.bits); }

  std::int64_t bits;
};

/// A word, and what it costs to get to its end.
struct alignas(16) Node {
  Price price;
  std::uint32_t entry;
  /// Twice its length, and 1 more for a guess. MeCab breaks ties for the word that starts last,
  /// then for the dictionary's, then for the first entry; so here the least rank wins, then the
  /// first.
  std::uint32_t rank;
};
static_assert(sizeof(Node) == 16);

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

  const Entry& entry_of(const Node& node) const { return entries_.all()[node.entry]; }

  /// Writes a node for each entry of `match` that follows one of `before`, which is not empty.
  /// Returns their end.
  Node* price(std::span<const Node> before, const Match& match, std::uint32_t rank, Price& cheapest,
              Node* out) const {
    // A fixed number of nodes makes a loop with no branch, and a repeated one changes no minimum.
    const Exit first = exit_of(before.front());
    if (before.size() == 1) return price_each(match, rank, cheapest, out, first);
    if (before.size() > 4) return price_after_many(before, match, rank, cheapest, out);
    const Exit second = exit_of(before[1]);
    const Exit third = exit_of(before.end()[-2]);
    const Exit last = exit_of(before.back());
    return price_each(match, rank, cheapest, out, [&](std::size_t row) {
      return std::min(std::min(first(row), second(row)), std::min(third(row), last(row)));
    });
  }

  /// Copies the nodes that do not trail `cheapest` by more than their right id can make up at the
  /// next connection. No other is on a best path, nor ties with one, so the search stays exact.
  Node* prune(std::span<const Node> nodes, Price cheapest, Node* out,
              std::uint32_t extra_rank = 0) const {
    const std::uint16_t* const advantages = advantages_ + advantage_index(cheapest.right_id(), 0);
    for (const Node& node : nodes) {
      const auto lag = static_cast<std::uint32_t>(node.price.cost() - cheapest.cost());
      const bool stays = lag <= advantages[advantage_index(0, node.price.right_id())];
      *out = node;
      out->rank += extra_rank;
      out += static_cast<int>(stays);
    }
    return out;
  }

  /// The word that one with `left_id` follows on its best path.
  const Node& predecessor(std::span<const Node> before, std::uint16_t left_id) const {
    if (before.size() == 1) return before[0];
    std::int64_t least = INT64_MAX;
    for (std::uint32_t i = 0; i < before.size(); ++i) {
      const std::int64_t cost = exit_of(before[i])(left_id * right_id_count_);
      least = std::min(least, cost << 32 | before[i].rank << 20 | i);
    }
    return before[static_cast<std::size_t>(least) % (1 << 20)];
  }

 private:
  /// The cost of going on from a node, by the offset of the next word's row of the matrix.
  struct Exit {
    int operator()(std::size_t row) const { return cost + column[row]; }

    const std::int16_t* column;
    int cost;
  };

  Exit exit_of(const Node& node) const {
    return {connections_ + node.price.right_id(), node.price.cost()};
  }

  template <class CostBefore>
  Node* price_each(const Match& match, std::uint32_t rank, Price& cheapest, Node* out,
                   CostBefore cost_before) const {
    std::uint32_t index = match.first_entry;
    for (const Entry& entry : entries_.slice(match.first_entry, match.entry_count)) {
      const Price price =
          Price::of(cost_before(entry.left_id * right_id_count_) + entry.cost, entry);
      cheapest.lower_to(price);
      *out++ = {price, index++, rank};
    }
    return out;
  }

  /// Only here does it pay to test for the unconnection candidates, and to skip them.
  Node* price_after_many(std::span<const Node> before, const Match& match, std::uint32_t rank,
                         Price& cheapest, Node* out) const {
    const auto cost_before = [&](std::size_t row) {
      int least = INT32_MAX;
      for (const Node& node : before) least = std::min(least, exit_of(node)(row));
      return least;
    };
    std::uint32_t skipped = match.unconnectable;
    for (std::uint32_t i = 0; i < match.entry_count; ++i, skipped >>= 1) {
      if ((skipped & 1) == 0)
        out = price_each({match.begin, match.first_entry + i, 1}, rank, cheapest, out, cost_before);
    }
    return out;
  }

  Table<Entry> entries_;
  const std::int16_t* connections_;
  std::size_t right_id_count_;
  const std::uint16_t* advantages_;
};

}  // namespace hanwa::japanese
