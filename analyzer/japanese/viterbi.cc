// The cheapest path through a scanned text, found in one append-only array.
#include "japanese/viterbi.h"

#include <utility>

namespace hanwa::japanese {
namespace {

constexpr std::uint32_t rank_of(std::uint32_t char_count, Origin origin) {
  return 2 * char_count + (origin == Origin::guess ? 1 : 0);
}

}  // namespace

/// The unknown words of all lengths have the same entries and the same words before them, so they
/// are priced once.
[[gnu::noinline, gnu::flatten]] void Viterbi::schedule_guesses(Scanner& scanner,
                                                               std::uint32_t begin) {
  const std::uint32_t lengths = scanner.guess_lengths_at(begin);
  if (lengths == 0) return;
  const Match match = scanner.guess_at(begin);
  const std::uint32_t first = guess_node_count_;
  guess_node_count_ += match.entry_count;
  if (guess_nodes_.size() <= guess_node_count_)
    guess_nodes_.resize(2 * std::size_t{guess_node_count_} + 1);
  Cheapest cheapest;
  pricer_.price(nodes_before(begin), match, 0, cheapest, &guess_nodes_[first]);
  for_each_bit(lengths, [&](std::uint32_t length) {
    const auto index = static_cast<std::uint32_t>(guesses_.size());
    guesses_.emplace_back() = {cheapest, first, match.entry_count, rank_of(length, Origin::guess),
                               std::exchange(columns_[begin + length].latest_guess, index)};
  });
}

/// Prunes the listed words from `first` to `end`, together with the guesses that end where they do.
[[gnu::noinline]] Node* Viterbi::add_guesses(std::uint32_t latest, Cheapest cheapest, Node* first,
                                             Node* end) {
  for (std::uint32_t i = latest; i != 0; i = guesses_[i].earlier)
    cheapest.consider(guesses_[i].cheapest);
  end = pricer_.prune({first, end}, cheapest.price(), first);
  for (std::uint32_t i = latest; i != 0; i = guesses_[i].earlier) {
    const Guess& guess = guesses_[i];
    if (std::to_address(nodes_.end()) - end < guess.node_count) return nullptr;
    end = pricer_.prune({&guess_nodes_[guess.first_node], guess.node_count}, cheapest.price(), end,
                        guess.rank);
  }
  return end;
}

/// Writes the words that end at `end` from `first` on, and prunes them. Returns their end, or null
/// if `nodes_` has too little room.
inline Node* Viterbi::add_column(const Scanner& scanner, std::uint32_t end, Node* first) {
  const Column* const column = &columns_[end];
  Node* out = first;
  Cheapest cheapest;
  for (const Key& key : scanner.keys_ending_at(end)) {
    const std::span<const Node> before = (column - key.entries.char_count)->nodes();
    if (before.empty()) continue;
    const Match match = scanner.match_of(key, end);
    if (std::to_address(nodes_.end()) - out < match.entry_count) return nullptr;
    out = pricer_.price(before, match, rank_of(key.entries.char_count, Origin::dictionary),
                        cheapest, out);
  }
  if (column->latest_guess != 0) return add_guesses(column->latest_guess, cheapest, first, out);
  return pricer_.prune({first, out}, cheapest.price(), first);
}

[[gnu::flatten]] bool Viterbi::fill_columns(Scanner& scanner, std::uint32_t char_count) {
  columns_.assign(char_count + 1, {});
  columns_[0] = {nodes_.data(), 1, 0};  // Node 0 is the start of the text.
  guesses_.resize(1);
  guess_node_count_ = 0;
  Node* next = nodes_.data() + 1;
  Column* column = columns_.data();
  for (std::uint32_t at = 0; at < char_count; ++at, ++column) {
    scanner.prefetch_after(at);
    column[1].first_node = next;
    if (scanner.is_gap_at(at)) [[unlikely]] {
      // No word starts in a gap, and connections reach across it.
      column[1].first_node = std::exchange(column->first_node, next);
      column->node_count = 0;
    } else if (scanner.may_guess_at(at) && column->node_count != 0) {
      schedule_guesses(scanner, at);
    }
    next = add_column(scanner, at + 1, next);
    if (next == nullptr) return false;
    column[1].node_count = static_cast<std::uint32_t>(next - column[1].first_node);
  }
  return true;
}

/// Only the few words of the path need their predecessor, so it is found again and not stored.
inline void Viterbi::trace(std::uint32_t char_count, std::vector<Word>& path) const {
  if (nodes_before(char_count).empty()) throw_inconsistent_dictionary();
  path.clear();
  std::uint16_t left_id = 0;
  for (std::uint32_t end = char_count;;) {
    const Node& node = pricer_.predecessor(nodes_before(end), left_id);
    if (&node == nodes_.data()) break;
    while (std::to_address(nodes_before(end - 1).end()) > &node) --end;  // Over a gap.
    const Entry& entry = pricer_.entry_of(node);
    path.emplace_back() = {end - node.rank / 2U, end, &entry, entry.cost,
                           node.rank % 2 != 0 ? Origin::guess : Origin::dictionary};
    end -= node.rank / 2U;
    left_id = node.price.left_id;
  }
  std::ranges::reverse(path);
}

void Viterbi::search(Scanner& scanner, std::uint32_t char_count, std::vector<Word>& path) {
  // The columns point into the nodes, so a search that outgrows them starts again.
  while (!fill_columns(scanner, char_count))
    nodes_.resize(2 * nodes_.size() + 4 * std::size_t{char_count});
  trace(char_count, path);
}

}  // namespace hanwa::japanese
