// How the listed words of the search for the best path are priced and pruned.
#pragma once

#include <concepts>
#include <span>

#include "japanese/format.h"
#include "japanese/node.h"
#include "lexicon/lexicon.h"

namespace hanwa::japanese {

/// The nodes written so far for one end.
struct Priced {
  Node* end;
  Cheapest cheapest;
};

/// The scan has had each entry's ids checked, so nothing here tests them.
class Pricer {
 public:
  /// The costs of putting one left id after each right id.
  using Row = const std::int16_t*;

  explicit Pricer(const Lexicon& lexicon)
      : connections_(lexicon.costs_before(0)),
        right_id_count_(lexicon.dictionary().header().right_id_count),
        advantages_(lexicon.dictionary()
                        .table<std::uint16_t>(Section::advantages)
                        .slice(0, std::size_t{kAdvantageSide} * kAdvantageSide)
                        .data()) {}

  std::size_t right_id_count() const { return right_id_count_; }
  Row row_of(std::uint16_t left_id) const { return connections_ + left_id * right_id_count_; }

  /// The most that a word can gain on the leader at its next connection, by their right ids.
  int advantage(std::size_t leader, std::size_t right_id) const {
    return advantages_[advantage_index(leader, right_id)];
  }

  /// Adds a node for each of `entries`, which follow one of `before`. `label` is that of the first.
  /// Reading two or four nodes makes a loop with no branch, and a repeated one changes no minimum.
  Priced after_one_or_two(std::span<const Node> before, std::span<const Entry> entries,
                          std::uint32_t label, Priced priced) const {
    return after_any_of(entries, label, priced, before.front(), before.back());
  }
  Priced after_three_or_four(std::span<const Node> before, std::span<const Entry> entries,
                             std::uint32_t label, Priced priced) const {
    return after_any_of(entries, label, priced, before[0], before[1], before[2], before.back());
  }

  /// The same after more nodes. Only here does it pay to test for the unconnection candidates, and
  /// to skip them.
  [[gnu::noinline]] Priced after_many(std::span<const Node> before, std::span<const Entry> entries,
                                      std::uint32_t label, std::uint32_t skipped,
                                      Priced priced) const {
    for (const Entry& entry : entries) {
      if ((skipped & 1) == 0)
        priced.cheapest.consider({label | entry.right_id, cost_after(before, entry)},
                                 *priced.end++);
      label += Node::kNextHomograph;
      skipped >>= 1;
    }
    return priced;
  }

  /// That of the best path to the end of `entry`. `before` is not empty.
  int cost_after(std::span<const Node> before, const Entry& entry) const {
    const Row row = row_of(entry.left_id);
    std::int64_t least = INT32_MAX;  // With an int, GCC would unroll this short loop eightfold.
    for (const Node& node : before)
      least = std::min<std::int64_t>(least, node.cost + row[node.right_id()]);
    return static_cast<int>(least) + entry.cost;
  }

  /// Keeps the nodes that do not trail `leader` by more than their right id can make up at the next
  /// connection. No other is on a best path, nor ties with one, so the search stays exact.
  Node* prune(std::span<Node> nodes, Node leader) const {
    if (nodes.size() <= 1) return nodes.data() + nodes.size();
    Node* out = nodes.data();
    const std::uint16_t* const advantages = advantages_ + advantage_index(leader.right_id(), 0);
    for (const Node& node : nodes) {
      const std::size_t right_id = node.right_id();
      std::uint32_t advantage = UINT16_MAX;
      if (right_id < kAdvantageSide) [[likely]]
        advantage = advantages[right_id];
      const bool stays = static_cast<std::uint32_t>(node.cost - leader.cost) <= advantage;
      *out = node;
      out += static_cast<std::size_t>(stays);
    }
    return out;
  }

  /// The word that one with `left_id` follows on its best path.
  Node predecessor(std::span<const Node> before, std::uint16_t left_id) const {
    if (before.size() == 1) return before[0];
    const Row row = row_of(left_id);
    Cheapest cheapest;
    for (const Node& node : before)
      cheapest.consider({node.label, node.cost + row[node.right_id()]});
    const Node best = cheapest.node();
    return {best.label, best.cost - row[best.right_id()]};
  }

 private:
  Priced after_any_of(std::span<const Entry> entries, std::uint32_t label, Priced priced,
                      std::same_as<Node> auto... before) const {
    const Pricer pricer = *this;  // A copy stays in registers.
    const Entry* entry = entries.data();
    for (Node* const end = priced.end + entries.size(); priced.end != end; ++entry) {
      const Row row = pricer.row_of(entry->left_id);
      int least = INT32_MAX;
      ((least = std::min(least, before.cost + row[before.right_id()])), ...);
      priced.cheapest.consider({label | entry->right_id, least + entry->cost}, *priced.end++);
      label += Node::kNextHomograph;
    }
    return priced;
  }

  const std::int16_t* connections_;
  std::size_t right_id_count_;
  const std::uint16_t* advantages_;
};

}  // namespace hanwa::japanese
