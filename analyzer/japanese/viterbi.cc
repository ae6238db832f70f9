// The cheapest path through a scanned text, found in one append-only array.
#include "japanese/viterbi.h"

namespace hanwa::japanese {
namespace {

constexpr std::uint16_t rank_of(std::uint32_t char_count, Origin origin) {
  return static_cast<std::uint16_t>(2 * char_count + (origin == Origin::guess ? 1 : 0));
}

}  // namespace

/// The unknown words of all lengths have the same entries and the same words before them, so they
/// are priced and pruned once.
[[gnu::noinline]] void Viterbi::schedule_guesses(Scanner& scanner, std::uint32_t begin) {
  const std::uint32_t lengths = scanner.guess_lengths_at(begin);
  if (lengths == 0 || nodes_before(begin).empty()) return;
  const Match match = scanner.guess_at(begin);
  const std::uint32_t first = guess_node_count_;
  if (guess_nodes_.size() <= first + match.entry_count)
    guess_nodes_.resize(2 * (std::size_t{first} + match.entry_count + 1));
  Cheapest cheapest;
  Node* const nodes = &guess_nodes_[first];
  const Node* const end = pricer_.price(nodes_before(begin), match, 0, cheapest, nodes);
  guess_node_count_ +=
      static_cast<std::uint32_t>(pricer_.prune({nodes, end}, cheapest, nodes) - nodes);
  for_each_bit(lengths, [&](std::uint32_t length) {
    std::uint32_t& latest = columns_[begin + length].latest_guess;
    guesses_.push_back({first, guess_node_count_ - first, rank_of(length, Origin::guess), latest});
    latest = static_cast<std::uint32_t>(guesses_.size() - 1);
  });
}

/// Adds the words that end at `end`, and prunes them. False if `nodes_` has too little room.
inline bool Viterbi::add_column(const Scanner& scanner, const Pricer& pricer, std::uint32_t end) {
  Node* const first = columns_[end - 1].end_node;
  Node* out = first;
  std::ptrdiff_t room = std::to_address(nodes_.end()) - first;
  Cheapest cheapest;
  scanner.for_each_match(end, [&](const Match& match) {
    const std::span<const Node> before = nodes_before(match.begin);
    if ((room -= match.entry_count) >= 0 && !before.empty())
      out = pricer.price(before, match, rank_of(end - match.begin, Origin::dictionary), cheapest,
                         out);
  });
  for (std::uint32_t i = columns_[end].latest_guess; i != 0; i = guesses_[i].earlier) {
    const Guess& guess = guesses_[i];
    if ((room -= guess.node_count) < 0) break;
    for (const Node& node : std::span(guess_nodes_).subspan(guess.first_node, guess.node_count)) {
      cheapest.consider(node.cost, node.right_id);
      *out++ = {node.cost, node.right_id, guess.rank, node.entry};
    }
  }
  // Connections reach across a gap.
  columns_[end].first_node = scanner.is_gap_at(end - 1) ? columns_[end - 1].first_node : first;
  columns_[end].end_node = pricer.prune({first, out}, cheapest, first);
  return room >= 0;
}

[[gnu::flatten]] bool Viterbi::fill_columns(Scanner& scanner, std::uint32_t char_count) {
  columns_.assign(char_count + 1, {});
  columns_[0] = {nodes_.data(), nodes_.data() + 1, 0};  // Node 0 is the start of the text.
  guesses_.resize(1);
  guess_node_count_ = 0;
  const Pricer pricer = pricer_;  // A copy stays in registers.
  for (std::uint32_t at = 0; at < char_count; ++at) {
    if (scanner.may_guess_at(at)) schedule_guesses(scanner, at);
    if (!add_column(scanner, pricer, at + 1)) return false;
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
    left_id = entry.left_id;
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
