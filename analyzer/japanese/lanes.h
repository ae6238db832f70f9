// Homographs with their costs laid side by side, so that they are priced and pruned all at once.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "japanese/format.h"
#include "japanese/node.h"

namespace hanwa::japanese {

inline constexpr std::size_t kLaneCount = 8;

template <class T>
struct alignas(kLaneCount * sizeof(T)) Lanes : std::array<T, kLaneCount> {};

/// A node for each lane.
struct NodeLanes {
  Lanes<std::int32_t> costs;
  Lanes<std::uint32_t> labels;
};

/// Up to `kLaneCount` entries, with what the dictionary's matrices say of them.
struct Bundle {
  /// Spare lanes are too costly ever to be kept.
  static constexpr int kSpareCost = 1 << 29;

  const Lanes<std::uint16_t>& advantages_over(Node leader) const {
    return advantages[advantage_index(0, leader.right_id())];
  }

  NodeLanes words;
  std::size_t lane_count;
  std::vector<Lanes<std::int16_t>> connections;  // By the right id of the word before.
  std::vector<Lanes<std::uint16_t>> advantages;  // By that of the leader.
};

/// The search's steps on a bundle, a lane at a time. `Avx2Steps` is their fast twin.
struct PortableSteps {
  /// The bundle's words after the best of `before` for each.
  static void price(std::span<const Node> before, const Bundle& bundle, NodeLanes& nodes) {
    nodes = bundle.words;
    for (std::size_t lane = 0; lane < bundle.lane_count; ++lane) {
      int least = INT32_MAX;
      for (const Node& node : before)
        least = std::min(least, node.cost + bundle.connections[node.right_id()][lane]);
      nodes.costs[lane] += least;
    }
  }

  /// Copies `nodes`, with `label` added to each.
  static void copy(const NodeLanes& nodes, std::uint32_t label, NodeLanes& to) {
    to = nodes;
    for (std::uint32_t& each : to.labels) each |= label;
  }

  /// The same, but a lane of `to` stays if it is cheaper.
  static void merge(const NodeLanes& nodes, std::uint32_t label, NodeLanes& to) {
    for (std::size_t lane = 0; lane < kLaneCount; ++lane) {
      const bool stays = to.costs[lane] < nodes.costs[lane];
      to.labels[lane] = stays ? to.labels[lane] : nodes.labels[lane] | label;
      to.costs[lane] = std::min(to.costs[lane], nodes.costs[lane]);
    }
  }

  /// As `Pricer::prune`, once `cheapest` has considered them. Needs room for all lanes.
  static Node* prune(const NodeLanes& nodes, const Bundle& bundle, Cheapest& cheapest, Node* out) {
    for (std::size_t lane = 0; lane < bundle.lane_count; ++lane)
      cheapest.consider({nodes.labels[lane], nodes.costs[lane]});
    const Node leader = cheapest.node();
    for (std::size_t lane = 0; lane < bundle.lane_count; ++lane) {
      *out = {nodes.labels[lane], nodes.costs[lane]};
      out += static_cast<int>(out->cost <= leader.cost + bundle.advantages_over(leader)[lane]);
    }
    return out;
  }
};

}  // namespace hanwa::japanese
