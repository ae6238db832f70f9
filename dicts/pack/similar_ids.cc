// Finds the connection ids whose costs are nearly those of a more frequent id.
#include "pack/similar_ids.h"

#include <algorithm>
#include <numeric>

namespace hanwa::dicts {
namespace {

constexpr std::size_t kComparedIds = 384;

/// An id's costs beside the frequent ids, less their mean.
struct Profile {
  std::vector<int> costs;
  int mean;
};

/// Gives up, with a larger result, once it has reached `limit`.
std::int64_t squared_distance(const Profile& a, const Profile& b, std::int64_t limit) {
  std::int64_t sum = 0;
  for (std::size_t i = 0; i < a.costs.size() && sum < limit; ++i) {
    const std::int64_t difference = a.costs[i] - b.costs[i];
    sum += difference * difference;
  }
  return sum;
}

template <class Cost>
std::vector<StandIn> stand_ins_among(std::size_t id_count, std::size_t neighbour_count,
                                     int tolerance, Cost cost_of) {
  const std::size_t size = std::min(neighbour_count, kComparedIds);
  std::vector<std::pair<std::uint16_t, Profile>> leaders;
  std::vector<StandIn> stand_ins = {{0, 0}};
  for (std::size_t id = 1; id < id_count; ++id) {
    Profile profile{};
    for (std::size_t other = 0; other < size; ++other) profile.costs.push_back(cost_of(id, other));
    profile.mean = std::reduce(profile.costs.begin(), profile.costs.end()) / static_cast<int>(size);
    for (int& cost : profile.costs) cost -= profile.mean;

    StandIn nearest{static_cast<std::uint16_t>(id), 0};
    std::int64_t least = std::int64_t{tolerance} * tolerance * static_cast<std::int64_t>(size);
    for (const auto& [leader, theirs] : leaders) {
      const std::int64_t distance = squared_distance(profile, theirs, least);
      if (distance < least) nearest = {leader, profile.mean - theirs.mean};
      least = std::min(least, distance);
    }
    if (nearest.id == id) leaders.emplace_back(nearest.id, std::move(profile));
    stand_ins.push_back(nearest);
  }
  return stand_ins;
}

}  // namespace

StandIns stand_ins_of(const Matrix& matrix, int tolerance) {
  return {
      stand_ins_among(matrix.left_id_count, matrix.right_id_count, tolerance,
                      [&](std::size_t id, std::size_t other) { return matrix.cost(other, id); }),
      stand_ins_among(matrix.right_id_count, matrix.left_id_count, tolerance,
                      [&](std::size_t id, std::size_t other) { return matrix.cost(id, other); })};
}

}  // namespace hanwa::dicts
