// Connection ids: their order in the matrix, and the ones that are typical of a tag.
#include "pack/connection_ids.h"

#include <algorithm>
#include <numeric>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {

namespace {

/// Roughly one in how many characters of a text is `c`.
std::uint64_t rarity_of(char32_t c) {
  constexpr std::u32string_view kCommonestFirst =
      U"の、にたるは。とをしがていでなれかっらすもりこあさまうくきつ";
  if (is_han(c)) return 1024;
  if (!is_kana(c) && !is_one_of(c, kCommonestFirst)) return 32;
  const std::size_t rank = kCommonestFirst.find(c);
  return rank == std::u32string_view::npos ? 512 : 24 + 6 * rank;
}

}  // namespace

std::vector<std::size_t> order_by_use(std::span<const std::uint64_t> uses) {
  std::vector<std::size_t> order(uses.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return uses[i]; });
  return order;
}

std::vector<std::uint16_t> ranks_by_use(std::vector<std::uint64_t> uses) {
  uses[0] = UINT64_MAX;
  const std::vector<std::size_t> ids = order_by_use(uses);
  std::vector<std::uint16_t> ranks(ids.size());
  for (std::size_t rank = 0; rank < ids.size(); ++rank) {
    ranks[ids[rank]] = static_cast<std::uint16_t>(rank);
  }
  return ranks;
}

std::uint64_t expected_use(std::u32string_view surface) {
  std::uint64_t use = std::uint64_t{1} << 40;
  for (const char32_t c : surface) use /= rarity_of(c);
  return use;
}

std::uint64_t expected_use(std::u32string_view surface, int cost) {
  return expected_use(surface) >> std::clamp(cost / 1000, 0, 12);
}

std::uint64_t expected_word_use(std::u32string_view surface, int cost) {
  return expected_use(surface.substr(0, 2), cost) / (surface.size() > 2 ? 8 : 1);
}

void renumber_by_use(MecabDictionary& dictionary) {
  const Matrix old = dictionary.matrix;
  std::vector<std::uint64_t> left_uses(old.left_id_count);
  std::vector<std::uint64_t> right_uses(old.right_id_count);
  const auto count = [&](const Row& row, std::uint64_t use) {
    left_uses[row.left_id] += use;
    right_uses[row.right_id] += use;
  };
  // A costly word is priced as often as a cheap one, and only pruned sooner: its cost counts less.
  for (const Row& row : dictionary.words)
    count(row, expected_use(to_utf32(row.surface), row.cost / 3));
  for (const Row& row : dictionary.unknown_words) count(row, expected_use(U""));

  const std::vector<std::uint16_t> left_ranks = ranks_by_use(left_uses);
  const std::vector<std::uint16_t> right_ranks = ranks_by_use(right_uses);
  for (std::vector<Row>* rows : {&dictionary.words, &dictionary.unknown_words}) {
    for (Row& row : *rows) {
      row.left_id = left_ranks[row.left_id];
      row.right_id = right_ranks[row.right_id];
    }
  }
  for (std::size_t left = 0; left < old.left_id_count; ++left) {
    for (std::size_t right = 0; right < old.right_id_count; ++right) {
      dictionary.matrix.costs[left_ranks[left] * old.right_id_count + right_ranks[right]] =
          old.costs[left * old.right_id_count + right];
    }
  }
}

}  // namespace hanwa::dicts
