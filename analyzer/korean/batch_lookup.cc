// Looks up the words of many eojeols at once.
#include "korean/batch_lookup.h"

#include <bit>

namespace hanwa::korean {

BatchLookup::BatchLookup(const Lexicon& lexicon, WordLookup& lookup)
    : entries_(lexicon.entries().all()),
      lookup_(&lookup),
      digit_offers_(lexicon.dictionary().table<Conditions>(
          Section::right_sides)[lookup.unknown_entry(UnknownKind::digits).right_id]) {}

void BatchLookup::clear() {
  const std::size_t char_count = lookup_->text().size();
  if (first_matches_.size() <= char_count) {
    first_matches_.resize(char_count + 1);
    offers_.resize(char_count + 1);
    walks_.resize(char_count + 1);
  }
  walk_count_ = 0;
  match_count_ = 1;
}

inline void BatchLookup::reserve_matches(std::size_t more) {
  if (match_count_ + more > matches_.size()) matches_.resize(2 * (match_count_ + more));
}

/// Adds two at most.
void BatchLookup::add_runs(const Span& eojeol, std::uint32_t end) {
  const UnknownKind kind = WordLookup::unknown_kind_of(lookup_->text()[end - 1]);
  lookup_->for_each_run(kind, eojeol.begin, eojeol.end, end, [&](std::uint32_t begin) {
    matches_[match_count_] = {static_cast<std::uint32_t>(kind), 1, begin, first_matches_[end]};
    first_matches_[end] = match_count_++;
  });
}

/// One step of many walks. It copies what it needs of the look-up, so that that stays in registers.
class BatchLookup::Round {
 public:
  /// Writes the walks that go on from index `walk_count`.
  Round(BatchLookup& batch, std::size_t walk_count)
      : trie_(batch.lookup_->trie()),
        codes_(batch.lookup_->codes().data()),
        entries_(batch.entries_),
        first_matches_(batch.first_matches_.data()),
        matches_(batch.matches_.data()),
        match_count_(batch.match_count_),
        next_walk_(&batch.walks_[walk_count]) {}

  Walk walk_from(std::uint32_t at, std::uint32_t limit) const {
    return {&trie_.unit_at(trie_.root_base(), codes_[at]), at, at + 1, limit};
  }

  /// Where `walk` has come to; all zeros if its characters end no key.
  State state_of(const Walk& walk) const {
    const auto is_child = static_cast<std::uint64_t>(walk.next->code == codes_[walk.begin]);
    return std::bit_cast<State>(std::bit_cast<std::uint64_t>(*walk.next) & -is_child);
  }

  /// Records a key's entries, and keeps `walk` if it can go on from `base`. Whether it can is close
  /// to a coin toss, so there is no branch: every item is written, and only real ones are kept.
  void arrive(Walk walk, std::uint32_t base, std::uint32_t first_entry, std::uint32_t entry_count) {
    const std::uint32_t next = first_matches_[walk.end];
    matches_[match_count_] = {first_entry, entry_count, walk.begin, next};
    first_matches_[walk.end] = entry_count != 0 ? match_count_ : next;
    match_count_ += static_cast<std::uint32_t>(entry_count != 0);
    prefetch_item(entries_, first_entry);

    const auto goes_on = static_cast<std::uint32_t>(std::min(base, walk.begin - walk.limit) != 0);
    walk.begin -= goes_on;
    walk.next = &trie_.unit_at(base, codes_[walk.begin]);
    __builtin_prefetch(walk.next);
    *next_walk_ = walk;
    next_walk_ += goes_on;
  }

  void finish(BatchLookup& batch) const {
    batch.match_count_ = match_count_;
    batch.walk_count_ = static_cast<std::size_t>(next_walk_ - batch.walks_.data());
  }

 private:
  Trie trie_;
  const std::uint16_t* codes_;
  std::span<const Entry> entries_;
  std::uint32_t* first_matches_;
  Match* matches_;
  std::uint32_t match_count_;
  Walk* next_walk_;
};

void BatchLookup::add(Span eojeol) {
  reserve_matches(3 * std::size_t{eojeol.end - eojeol.begin});
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) {
    first_matches_[at + 1] = 0;
    lookup_->encode(eojeol.begin, at);
    if (is_syllable(lookup_->text()[at])) {
      offers_[at + 1] = lookup_->syllable_at(at).offers;
    } else {
      // Else endings that no number can take would crowd out its unit, as in 65세.
      offers_[at + 1] = is_digit(lookup_->text()[at]) ? digit_offers_ : ~Conditions{0};
      if (lookup_->text()[at] == U'ㅋ')
        offers_[at] = ~Conditions{0};  // It may have changed a code.
      add_runs(eojeol, at + 1);
    }
  }

  Round round(*this, walk_count_);
  const std::span<const SyllableWords> words = lookup_->syllable_words();
  const std::span<const std::uint16_t> codes = lookup_->codes();
  for (std::uint32_t at = eojeol.begin; at < eojeol.end; ++at) {
    const Walk walk = round.walk_from(at, eojeol.begin);
    const State state = round.state_of(walk);
    // Anything may follow a symbol: a particle after a closing quote, a noun after an opening one.
    if (codes[at] < words.size() && (eojeol.follows_space || at > eojeol.begin)) [[likely]] {
      const EntryRun run =
          at > eojeol.begin ? words[codes[at]].inside : words[codes[at]].after_space;
      round.arrive(walk, state.base, run.first, run.count);
    } else {
      round.arrive(walk, state.base, state.first_entry, state.active_count);
    }
  }
  round.finish(*this);
}

void BatchLookup::run() {
  while (walk_count_ > 0) {
    reserve_matches(walk_count_);
    Round round(*this, 0);
    for (const Walk& walk : std::span(walks_).first(walk_count_)) {
      const State state = round.state_of(walk);
      round.arrive(walk, state.base, state.first_entry, state.active_count);
    }
    round.finish(*this);
  }
}

}  // namespace hanwa::korean
