// Looks up the words of many eojeols at once.
#include "korean/lookup.h"

#include <bit>

namespace hanwa::korean {

void Lookup::clear() {
  const std::size_t char_count = scanner_->text().size();
  if (first_matches_.size() <= char_count) {
    first_matches_.resize(char_count + 1);
    walks_.resize(char_count + 1);
  }
  ends_ = {0, 1};
}

inline void Lookup::reserve_matches(std::size_t more) {
  if (ends_.match + more > matches_.size()) matches_.resize(2 * (ends_.match + more));
}

/// Writes them from `index` on, and returns their end. There are two at most.
std::uint32_t Lookup::add_runs(const Span& eojeol, std::uint32_t end, std::uint32_t index) {
  const Guess kind = Scanner::guess_for(scanner_->text()[end - 1]);
  scanner_->for_each_run(kind, eojeol.begin, eojeol.end, end, [&](std::uint32_t begin) {
    matches_[index] = {static_cast<std::uint32_t>(kind), 1, begin, first_matches_[end]};
    first_matches_[end] = index++;
  });
  return index;
}

/// Records the key at `state`, and keeps `walk` if it can go on. Whether it can is close to a coin
/// toss, so there is no branch: every item is written, and the ends advance only past real ones.
inline void Lookup::arrive(Walk walk, State state, Ends& ends) {
  const auto entry_count = static_cast<std::uint32_t>(state.active_count);
  const std::uint32_t next = first_matches_[walk.end];
  matches_[ends.match] = {static_cast<std::uint32_t>(state.first_entry), entry_count, walk.begin,
                          next};
  first_matches_[walk.end] = entry_count != 0 ? ends.match : next;
  ends.match += static_cast<std::uint32_t>(entry_count != 0);
  __builtin_prefetch(entries_.data() + std::min<std::size_t>(state.first_entry, entries_.size()));

  const auto goes_on =
      static_cast<std::uint32_t>(std::min<std::uint32_t>(state.base, walk.begin - walk.limit) != 0);
  walk.begin -= goes_on;
  walk.next = &scanner_->trie().unit_at(state.base, scanner_->codes()[walk.begin]);
  __builtin_prefetch(walk.next);
  walks_[ends.walk] = walk;
  ends.walk += goes_on;
}

inline State Lookup::child_for(const Walk& walk) const {
  const auto is_child =
      static_cast<std::uint64_t>(walk.next->code == scanner_->codes()[walk.begin]);
  return std::bit_cast<State>(std::bit_cast<std::uint64_t>(*walk.next) & -is_child);
}

void Lookup::add(const Span& eojeol) {
  const Trie& trie = scanner_->trie();
  reserve_matches(3 * std::size_t{eojeol.end - eojeol.begin});
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) scanner_->encode(eojeol.begin, at);
  Ends ends = ends_;
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) {
    first_matches_[at + 1] = 0;
    if (!is_syllable(scanner_->text()[at])) ends.match = add_runs(eojeol, at + 1, ends.match);
    const Walk walk{&trie.unit_at(trie.root_base(), scanner_->codes()[at]), at, at + 1,
                    eojeol.begin};
    arrive(walk, child_for(walk), ends);
  }
  ends_ = ends;
}

void Lookup::run() {
  while (ends_.walk > 0) {
    reserve_matches(ends_.walk);
    Ends ends{0, ends_.match};
    for (const Walk& walk : std::span(walks_).first(ends_.walk))
      arrive(walk, child_for(walk), ends);
    ends_ = ends;
  }
}

}  // namespace hanwa::korean
