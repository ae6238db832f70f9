// The cheapest path through a scanned text, found in one append-only array.
#include "japanese/viterbi.h"

#include <algorithm>
#include <bit>

namespace hanwa::japanese {

Viterbi::Viterbi(const Lexicon& lexicon)
    : lexicon_(&lexicon),
      advantages_(lexicon.dictionary().table<std::int16_t>(Section::advantages)),
      nodes_(1),
      trails_(1) {}

inline Viterbi::Choice Viterbi::best_predecessor(const Column& column,
                                                 std::uint16_t left_id) const {
  // With the cost above the index in one integer, a branch-free minimum picks the first cheapest.
  const std::int16_t* const costs = lexicon_->costs_before(left_id);
  std::int64_t best = INT64_MAX;
  for (std::uint32_t i = column.first_node; i < column.last_node; ++i) {
    const std::int64_t cost = nodes_[i].cost + costs[nodes_[i].right_id];
    best = std::min(best, cost << 32 | i);
  }
  return {static_cast<std::int32_t>(best >> 32), static_cast<std::uint32_t>(best)};
}

inline void Viterbi::add_words(const Match& match, std::uint32_t end, Origin origin) {
  const Column column = columns_[match.begin];
  if (column.first_node == column.last_node) return;
  if (node_count_ + match.entry_count > nodes_.size()) {
    nodes_.resize(2 * (nodes_.size() + match.entry_count));
    trails_.resize(nodes_.size());
  }
  const std::span<const Entry> entries =
      lexicon_->entries().slice(match.first_entry, match.entry_count);
  std::uint32_t count = node_count_;
  for (std::uint32_t i = 0, skipped = match.unconnectable;; ++i, skipped >>= 1) {
    // Steps over unconnection candidates without a branch.
    const int run = std::countr_one(skipped);
    i += static_cast<std::uint32_t>(run);
    skipped = static_cast<std::uint32_t>(std::uint64_t{skipped} >> run);
    if (i >= entries.size()) break;
    const Choice left = best_predecessor(column, entries[i].left_id);
    nodes_[count] = {left.cost + entries[i].cost, lexicon_->right_id_of(entries[i])};
    trails_[count++] = {left.node, match.first_entry + i, match.begin, end,
                        origin == Origin::guess};
  }
  counts_.candidates += count - node_count_;
  counts_.connections +=
      std::uint64_t{count - node_count_} * (column.last_node - column.first_node);
  node_count_ = count;
}

/// MeCab breaks ties for the word that starts last, then for the dictionary's. Adding them in that
/// order lets the first cheapest win.
inline void Viterbi::add_words_ending_at(const Scanner& scanner, std::uint32_t end) {
  const std::span<const Match> matches = scanner.matches_ending_at(end);
  auto match = matches.rbegin();
  std::uint32_t guess = columns_[end].latest_guess;
  while (match != matches.rend() || guess != 0) {
    if (match != matches.rend() && (guess == 0 || match->begin >= guesses_[guess].match.begin)) {
      add_words(*match++, end, Origin::dictionary);
    } else {
      add_words(guesses_[guess].match, end, Origin::guess);
      guess = guesses_[guess].earlier;
    }
  }
}

/// Drops each node that trails the cheapest by more than its right id can make up at the next
/// connection. No such node is on a best path, nor ties with one, so the result is exact.
inline void Viterbi::prune(std::uint32_t first_node) {
  if (node_count_ - first_node < 2) return;
  const Node cheapest = std::ranges::min(
      std::span(nodes_).subspan(first_node, node_count_ - first_node), {}, &Node::cost);
  const auto index_of = [](Node node) -> std::size_t {
    return std::min(node.right_id, kAdvantageSide - 1);
  };
  const auto advantages = advantages_.slice(index_of(cheapest) * kAdvantageSide, kAdvantageSide);
  std::uint32_t kept = first_node;
  for (std::uint32_t i = first_node; i < node_count_; ++i) {
    const Node node = nodes_[i];
    const std::int16_t advantage = advantages[index_of(node)];
    nodes_[kept] = node;
    trails_[kept] = trails_[i];
    kept += node.cost - cheapest.cost <= advantage || advantage == kUnboundedAdvantage ? 1 : 0;
  }
  node_count_ = kept;
}

inline void Viterbi::schedule_guesses(const Scanner& scanner, std::uint32_t begin) {
  if (columns_[begin].first_node == columns_[begin].last_node || scanner.is_gap_at(begin)) return;
  scanner.for_each_guess(begin, [&](const Match& match, std::uint32_t end) {
    guesses_.push_back({match, columns_[end].latest_guess});
    columns_[end].latest_guess = static_cast<std::uint32_t>(guesses_.size() - 1);
  });
}

void Viterbi::search(const Scanner& scanner, std::uint32_t char_count, std::vector<Word>& path) {
  node_count_ = 1;  // Node 0 is the start of the text.
  columns_.assign(char_count + 1, {});
  columns_[0].last_node = 1;
  guesses_.resize(1);

  for (std::uint32_t end = 1; end <= char_count; ++end) {
    schedule_guesses(scanner, end - 1);
    const std::uint32_t first_new = node_count_;
    add_words_ending_at(scanner, end);
    prune(first_new);
    // Connections reach across a gap.
    columns_[end].first_node =
        scanner.is_gap_at(end - 1) ? columns_[end - 1].first_node : first_new;
    columns_[end].last_node = node_count_;
  }

  path.clear();
  const Column& last = columns_[char_count];
  if (last.first_node == last.last_node) throw_inconsistent_dictionary();
  for (std::uint32_t i = best_predecessor(last, 0).node; i != 0; i = trails_[i].previous) {
    const Trail& trail = trails_[i];
    const Entry& entry = lexicon_->entries()[trail.entry];
    path.push_back({trail.begin, trail.end, &entry, entry.cost,
                    trail.is_guess ? Origin::guess : Origin::dictionary});
  }
  std::ranges::reverse(path);
}

}  // namespace hanwa::japanese
