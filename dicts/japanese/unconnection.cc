// Ando's unconnection candidates, for a dictionary with costs.
#include "japanese/unconnection.h"

#include <algorithm>
#include <numeric>

#include "text/script.h"

namespace hanwa::dicts {

Unconnection::Unconnection(const Matrix& matrix, std::span<const std::uint16_t> advantages,
                           std::span<const Entry> entries, std::span<const std::u32string> keys,
                           std::span<const japanese::EntryRange> ranges,
                           const std::set<std::uint16_t>& unknown_right_ids)
    : matrix_(&matrix), advantages_(advantages), entries_(entries) {
  std::map<char32_t, std::set<std::uint16_t>> ids;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const japanese::EntryRange& range = ranges[i];
    std::set<std::uint16_t>& ending_here =
        ids.try_emplace(keys[i].back(), unknown_right_ids).first->second;
    for (const Entry& entry : entries.subspan(
             range.first, range.added_count + range.listed_count + range.retired_count)) {
      ending_here.insert(entry.right_id);
    }
  }
  for (const auto& [last_char, some] : ids)
    right_ids_by_last_char_[last_char].assign(some.begin(), some.end());
  std::vector<std::uint16_t>& all = right_ids_by_last_char_[0];
  all.resize(matrix.right_id_count);
  std::iota(all.begin(), all.end(), 0);
}

bool Unconnection::always_beats(const Entry& winner, const Entry& loser,
                                std::span<const std::uint16_t> right_ids) const {
  const int advantage = advantages_[japanese::advantage_index(winner.right_id, loser.right_id)];
  const int lead = loser.cost - winner.cost - advantage;
  return std::ranges::all_of(right_ids, [&](std::uint16_t before) {
    return matrix_->cost(before, winner.left_id) - matrix_->cost(before, loser.left_id) < lead;
  });
}

std::uint32_t Unconnection::candidates_in(const japanese::EntryRange& range,
                                          char32_t previous) const {
  // Connections reach across a space, so it tells nothing of the word before.
  auto right_ids = right_ids_by_last_char_.find(is_space(previous) ? 0 : previous);
  if (right_ids == right_ids_by_last_char_.end()) right_ids = right_ids_by_last_char_.find(0);
  const auto listed = entries_.subspan(range.first + range.added_count, range.listed_count);
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < listed.size() && range.added_count + i < 32; ++i) {
    const auto beats_it = [&](const Entry& other) {
      return &other != &listed[i] && always_beats(other, listed[i], right_ids->second);
    };
    if (std::ranges::any_of(listed, beats_it)) bits |= 1U << i;
  }
  return bits;
}

}  // namespace hanwa::dicts
