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

/// Records a key's `entries`, and keeps `walk` if it can go on from `base`. Whether it can is close
/// to a coin toss, so there is no branch: every item is written, and the ends advance only past
/// real ones.
inline void Lookup::arrive(Walk walk, std::uint32_t base, Entries entries, Ends& ends) {
  const std::uint32_t next = first_matches_[walk.end];
  matches_[ends.match] = {entries.first, entries.count, walk.begin, next};
  first_matches_[walk.end] = entries.count != 0 ? ends.match : next;
  ends.match += static_cast<std::uint32_t>(entries.count != 0);
  __builtin_prefetch(entries_.data() + std::min<std::size_t>(entries.first, entries_.size()));

  const auto goes_on =
      static_cast<std::uint32_t>(std::min<std::uint32_t>(base, walk.begin - walk.limit) != 0);
  walk.begin -= goes_on;
  walk.next = &scanner_->trie().unit_at(base, scanner_->codes()[walk.begin]);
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
  const std::span<const SyllableWords> words = scanner_->syllable_words();
  reserve_matches(3 * std::size_t{eojeol.end - eojeol.begin});
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) scanner_->encode(eojeol.begin, at);
  Ends ends = ends_;
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) {
    first_matches_[at + 1] = 0;
    if (!is_syllable(scanner_->text()[at])) ends.match = add_runs(eojeol, at + 1, ends.match);
    const Walk walk{&trie.unit_at(trie.root_base(), scanner_->codes()[at]), at, at + 1,
                    eojeol.begin};
    const State state = child_for(walk);
    Entries entries = entries_of(state);
    const std::uint16_t code = scanner_->codes()[at];
    // Anything may follow a symbol: a particle after a closing quote, a noun after an opening one.
    if (code < words.size() && (at > eojeol.begin || eojeol.follows_space))
      entries = entries_of(at > eojeol.begin ? words[code].inside : words[code].after_space);
    arrive(walk, state.base, entries, ends);
  }
  ends_ = ends;
}

void Lookup::run() {
  while (ends_.walk > 0) {
    reserve_matches(ends_.walk);
    Ends ends{0, ends_.match};
    for (const Walk& walk : std::span(walks_).first(ends_.walk)) {
      const State state = child_for(walk);
      arrive(walk, state.base, entries_of(state), ends);
    }
    ends_ = ends;
  }
}

}  // namespace hanwa::korean
