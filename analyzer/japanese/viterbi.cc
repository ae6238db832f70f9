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
  Price cheapest = Price::none();
  pricer_.price(nodes_before(begin), match, 0, cheapest, &guess_nodes_[first]);
  for_each_bit(lengths, [&](std::uint32_t length) {
    const auto index = static_cast<std::uint32_t>(guesses_.size());
    guesses_.emplace_back() = {cheapest, first, match.entry_count, rank_of(length, Origin::guess),
                               std::exchange(latest_guesses_[begin + length], index)};
  });
}

/// Adds the words that end at `end`, and prunes them. False if `nodes_` has too little room.
inline bool Viterbi::add_column(const Scanner& scanner, std::uint32_t end) {
  Column* const columns = columns_.data();
  Node* const first = columns[end - 1].end_node;
  // No word starts in a gap, and connections reach across it.
  columns[end].first_node =
      scanner.is_gap_at(end - 1) ? std::exchange(columns[end - 1].first_node, first) : first;

  Node* out = first;
  const auto has_room_for = [&](std::size_t count) {
    return static_cast<std::size_t>(std::to_address(nodes_.end()) - out) >= count;
  };
  Price cheapest = Price::none();
  bool has_fitted = true;
  scanner.for_each_key(end, [&](const Match& match) {
    const std::span<const Node> before = columns[match.begin].nodes();
    if (before.empty()) return;
    if (!has_room_for(match.entry_count)) return void(has_fitted = false);
    out =
        pricer_.price(before, match, rank_of(end - match.begin, Origin::dictionary), cheapest, out);
  });

  const std::uint32_t latest_guess = latest_guesses_[end];
  for (std::uint32_t i = latest_guess; i != 0; i = guesses_[i].earlier)
    cheapest.lower_to(guesses_[i].cheapest);
  out = pricer_.prune({first, out}, cheapest, first);
  for (std::uint32_t i = latest_guess; i != 0; i = guesses_[i].earlier) {
    const Guess& guess = guesses_[i];
    if (!has_room_for(guess.node_count)) return false;
    out = pricer_.prune({&guess_nodes_[guess.first_node], guess.node_count}, cheapest, out,
                        guess.rank);
  }
  columns[end].end_node = out;
  return has_fitted;
}

[[gnu::flatten]] bool Viterbi::fill_columns(Scanner& scanner, std::uint32_t char_count) {
  if (columns_.size() <= char_count) columns_.resize(char_count + 1);
  columns_[0] = {nodes_.data(), nodes_.data() + 1};  // Node 0 is the start of the text.
  latest_guesses_.assign(char_count + 1, 0);
  guesses_.resize(1);
  guess_node_count_ = 0;
  for (std::uint32_t at = 0; at < char_count; ++at) {
    if (scanner.may_guess_at(at) && !nodes_before(at).empty()) schedule_guesses(scanner, at);
    if (!add_column(scanner, at + 1)) return false;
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
    while (columns_[end - 1].end_node > &node) --end;  // Over a gap.
    const Entry& entry = pricer_.entry_of(node);
    path.emplace_back() = {end - node.rank / 2U, end, &entry, entry.cost,
                           node.rank % 2 != 0 ? Origin::guess : Origin::dictionary};
    end -= node.rank / 2U;
    left_id = node.price.left_id();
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
