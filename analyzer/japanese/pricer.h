// How the words of the search for the best path are priced and pruned.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>
#include <span>

#include "japanese/scanner.h"

namespace hanwa::japanese {

/// The cost of a word's best path, with its connection ids.
struct Price {
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::int32_t cost;
};
static_assert(sizeof(Price) == 8);

/// The least of some prices. They are compared as integers with the cost on top, so that one
/// minimum picks a whole price.
class Cheapest {
 public:
  /// Also writes the price of `entry` at `cost` to `price`, in one store.
  void consider(const Entry& entry, int cost, Price& price) {
    std::uint32_t ids = 0;
    std::memcpy(&ids, &entry, sizeof(ids));
    const std::int64_t bits = std::int64_t{cost} << 32 | ids;
    bits_ = std::min(bits_, bits);
    const std::uint64_t stored = in_memory_order(bits);
    std::memcpy(&price, &stored, sizeof(price));
  }
  void consider(Cheapest other) { bits_ = std::min(bits_, other.bits_); }

  Price price() const { return std::bit_cast<Price>(in_memory_order(bits_)); }

 private:
  static std::uint64_t in_memory_order(std::int64_t bits) {
    return std::rotl(static_cast<std::uint64_t>(bits),
                     std::endian::native == std::endian::little ? 0 : 32);
  }

  std::int64_t bits_ = INT64_MAX;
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
  Node* price(std::span<const Node> before, const Match& match, std::uint32_t rank,
              Cheapest& cheapest, Node* out) const {
    const auto via = [](const Node& node) {
      return [id = std::size_t{node.price.right_id}, cost = node.price.cost](Row row) {
        return cost + row[id];
      };
    };
    if (before.size() == 1) return price_each(match, rank, cheapest, out, via(before[0]));
    if (before.size() > 4) return price_after_many(before, match, rank, cheapest, out);
    // A fixed number of nodes makes a loop with no branch, and a repeated one changes no minimum.
    const auto first = via(before[0]);
    const auto second = via(before[1]);
    const auto third = via(before.end()[-2]);
    const auto last = via(before.back());
    return price_each(match, rank, cheapest, out, [&](Row row) {
      return std::min(std::min(first(row), second(row)), std::min(third(row), last(row)));
    });
  }

  /// Copies the nodes that do not trail `cheapest` by more than their right id can make up at the
  /// next connection. No other is on a best path, nor ties with one, so the search stays exact.
  /// `extra_rank` is added to that of each.
  Node* prune(std::span<const Node> nodes, Price cheapest, Node* out,
              std::uint32_t extra_rank = 0) const {
    const std::uint16_t* const advantages = advantages_ + advantage_index(cheapest.right_id, 0);
    for (const Node& node : nodes) {
      int advantage = UINT16_MAX;
      if (node.price.right_id < kAdvantageSide) [[likely]]
        advantage = advantages[node.price.right_id];
      const bool stays = node.price.cost <= cheapest.cost + advantage;
      *out = node;
      out->rank += extra_rank;
      out += static_cast<int>(stays);
    }
    return out;
  }

  /// The word that one with `left_id` follows on its best path.
  const Node& predecessor(std::span<const Node> before, std::uint16_t left_id) const {
    if (before.size() == 1) return before[0];
    const Row row = row_of(left_id);
    std::int64_t least = INT64_MAX;
    for (std::uint32_t i = 0; i < before.size(); ++i) {
      const std::int64_t cost = before[i].price.cost + row[before[i].price.right_id];
      least = std::min(least, cost << 32 | before[i].rank << 20 | i);
    }
    return before[static_cast<std::size_t>(least) % (1 << 20)];
  }

 private:
  /// The costs of putting one left id after each right id.
  using Row = const std::int16_t*;

  Row row_of(std::uint16_t left_id) const { return connections_ + left_id * right_id_count_; }

  template <class CostBefore>
  Node* price_each(const Match& match, std::uint32_t rank, Cheapest& cheapest, Node* out,
                   CostBefore cost_before) const {
    const Entry* entry = entries_.slice(match.first_entry, match.entry_count).data();
    std::uint32_t index = match.first_entry;
    for (Node* const end = out + match.entry_count; out != end; ++out, ++entry) {
      cheapest.consider(*entry, cost_before(row_of(entry->left_id)) + entry->cost, out->price);
      out->entry = index++;
      out->rank = rank;
    }
    return out;
  }

  /// Only here does it pay to test for the unconnection candidates, and to skip them.
  Node* price_after_many(std::span<const Node> before, const Match& match, std::uint32_t rank,
                         Cheapest& cheapest, Node* out) const {
    const auto cost_before = [&](Row row) {
      std::int64_t least = INT32_MAX;  // With an int, GCC would unroll this short loop eightfold.
      for (const Node& node : before)
        least = std::min<std::int64_t>(least, node.price.cost + row[node.price.right_id]);
      return static_cast<int>(least);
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
