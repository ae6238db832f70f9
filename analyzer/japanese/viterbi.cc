// The cheapest path through a scanned text, found in one append-only array.
#include "japanese/viterbi.h"

#include <utility>

namespace hanwa::japanese {
namespace {

/// Two of the three runs of an `EntryRange` are in use at a time.
constexpr std::size_t kMostHomographs = 2 * std::size_t{UINT8_MAX};

}  // namespace

/// Writes the words of `key` and its suffixes, which end at `column`. It stops once past `limit_`.
inline Priced Viterbi::price_keys(const WordLookup& lookup, const Key* key, const Column* column,
                                  Node* out) const {
  Priced priced{out, {}};
  do {
    const std::uint32_t length = key->entries.char_count;
    const Column before = *(column - length);
    const Match match = lookup.match_of(*key, length);
    const std::span<const Entry> entries = entries_.slice(match.first_entry, match.entry_count);
    const std::uint32_t label = Node::label_of(length, false);
    if (before.size() == 1 || before.size() == 2) [[likely]] {
      priced = pricer_.after_one_or_two(before, entries, label, priced);
    } else if (before.size() == 3 || before.size() == 4) {
      priced = pricer_.after_three_or_four(before, entries, label, priced);
    } else if (!before.empty()) {
      priced = pricer_.after_many(before, entries, label, match.unconnectable, priced);
    }
    if (key->next_shorter == 0) break;
    key = &lookup.automaton().next_shorter(*key);
    if (key->entries.char_count == 0 || key->entries.char_count >= length)
      throw_inconsistent_dictionary();
  } while (priced.end <= limit_);
  return priced;
}

/// Prunes the listed words from `first` on together with the unknown ones that end where they do.
inline Node* Viterbi::prune_with_unknown_words(std::size_t end, Node* first, Priced listed) const {
  const Priced all = unknown_words_.finish(end, listed, limit_);
  if (first == listed.end || all.end > limit_) return all.end;
  return pricer_.prune({first, all.end}, all.cheapest.node());
}

/// False if `nodes_` has too little room.
[[gnu::flatten, gnu::noinline]] bool Viterbi::fill_columns(WordLookup& lookup,
                                                           std::uint32_t char_count) {
  unknown_words_.reset(char_count);
  Column* column = columns_.data();
  *column = {nodes_.data(), 1};  // Node 0 is the start of the text.
  Node* next = nodes_.data() + 1;
  const Position* here = lookup.positions();
  for (std::size_t end = 1; end <= char_count; ++end, ++here) {
    if (here->traits.may_start_unknown && !column->empty())
      unknown_words_.start(lookup, static_cast<std::uint32_t>(end - 1), *column);
    Node* const first = next;
    // No word starts in a gap, and connections reach across it.
    column[1] = here->traits.is_gap ? std::exchange(*column, {first, first}) : Column(first, first);
    ++column;
    Priced listed{first, {}};
    if (const std::size_t length = here->longest_key->entries.char_count; length != 0) {
      if (length > end) throw_inconsistent_dictionary();
      listed = price_keys(lookup, here->longest_key, column, first);
      if (listed.end > limit_) return false;
    }
    next = unknown_words_.ends_at(end) ? prune_with_unknown_words(end, first, listed)
                                       : pricer_.prune({first, listed.end}, listed.cheapest.node());
    if (next > limit_) return false;
    *column = {column->data(), next};
  }
  return true;
}

/// A label does not tell long keys apart, so their words are priced again.
[[gnu::noinline]] const Key& Viterbi::long_key_of(const WordLookup& lookup, Node node,
                                                  std::uint32_t end) const {
  for (const Key& key : lookup.keys_ending_at(end)) {
    const Match match = lookup.match_of(key, end);
    if (node.homograph() >= match.entry_count || nodes_before(match.begin).empty()) continue;
    const Entry& entry = entries_[match.first_entry + node.homograph()];
    if (entry.right_id == node.right_id() &&
        pricer_.cost_after(nodes_before(match.begin), entry) == node.cost)
      return key;
  }
  throw_inconsistent_dictionary();
}

inline Word Viterbi::word_of(const WordLookup& lookup, Node node, std::uint32_t end) const {
  const auto word_in = [&](const Match& match, Origin origin) -> Word {
    const Entry& entry = entries_.all()[match.first_entry + node.homograph()];
    return {match.begin, end, &entry, entry.cost, origin};
  };
  if (node.is_unknown())
    return word_in(lookup.unknown_words_at(end - node.char_count()), Origin::unknown);
  const Key* key = lookup.positions()[end - 1].longest_key;
  if (node.char_count() == Node::kLongWord) [[unlikely]] {
    key = &long_key_of(lookup, node, end);
  } else {
    while (key->entries.char_count > node.char_count())
      key = &lookup.automaton().next_shorter(*key);
  }
  return word_in(lookup.match_of(*key, end), Origin::dictionary);
}

/// Only the few words of the path need their predecessor, so it is found again and not stored.
[[gnu::flatten, gnu::noinline]] void Viterbi::trace(const WordLookup& lookup,
                                                    std::uint32_t char_count,
                                                    std::vector<Word>& path) {
  if (nodes_before(char_count).empty()) throw_inconsistent_dictionary();
  Word* const last = words_.data() + char_count;
  Word* first = last;
  std::uint16_t left_id = 0;
  for (std::uint32_t end = char_count;;) {
    const Node node = pricer_.predecessor(nodes_before(end), left_id);
    if (node.char_count() == 0) break;
    if (lookup.is_gap_at(end - 1)) [[unlikely]] {
      // The column has the words that end before the gap too.
      const Node* const found = std::to_address(std::ranges::find(nodes_before(end), node));
      while (std::to_address(nodes_before(end - 1).end()) > found) --end;
    }
    *--first = word_of(lookup, node, end);
    end = first->begin;
    left_id = first->entry->left_id;
  }
  path.assign(first, last);
}

void Viterbi::search(WordLookup& lookup, std::uint32_t char_count, std::vector<Word>& path) {
  if (columns_.size() <= char_count) {
    columns_.resize(char_count + 1);
    words_.resize(char_count);
  }
  // The columns point into the nodes, so a search that outgrows them starts again.
  while (nodes_.empty() || !fill_columns(lookup, char_count)) {
    nodes_.resize(2 * nodes_.size() + 4 * std::size_t{char_count} + 2 * kMostHomographs);
    limit_ = &nodes_[nodes_.size() - kMostHomographs - 1];
  }
  trace(lookup, char_count, path);
}

}  // namespace hanwa::japanese
