// One pass over a text that finds every dictionary word, and the rules for unknown words.
#include "japanese/word_lookup.h"

#include "text/script.h"

namespace hanwa::japanese {

WordLookup::WordLookup(const Lexicon& lexicon, const Folding& folding, Vocabulary vocabulary)
    : lexicon_(&lexicon),
      folding_(folding),
      vocabulary_(vocabulary),
      automaton_(lexicon.dictionary()),
      entries_(lexicon.entries().all()),
      classes_(lexicon.dictionary().table<CharClass>(Section::char_classes)),
      class_ids_(lexicon.dictionary().table<std::uint8_t>(Section::char_class_ids)),
      traits_(class_ids_.size()) {
  for (const CharClass& rules : classes_.all()) spot_check(rules.unknown_words);
}

void WordLookup::spot_check(const EntryRange& range) const {
  lexicon_->spot_check(range.first, range.added_count + range.listed_count + range.retired_count);
}

/// The machine reads only states that a plain trie would read from some offset.
void WordLookup::spot_check_states(std::u32string_view text) const {
  const Dictionary& dictionary = lexicon_->dictionary();
  dictionary.spot_check(Section::states, automaton_.state_at(Automaton::kRoot));
  for (; !text.empty(); text.remove_prefix(1)) {
    std::uint32_t state = Automaton::kRoot;
    for (const char32_t c : text.substr(0, kMaxKeyChars + 1)) {
      const std::uint16_t code = lexicon_->code_of(folding_.fold(c));
      dictionary.spot_check(Section::states, automaton_.state_at(automaton_.slot_of(state, code)));
      if ((state = automaton_.child(state, code)) == Automaton::kRoot) break;
    }
  }
}

void WordLookup::spot_check_keys() const {
  const Dictionary& dictionary = lexicon_->dictionary();
  for (std::uint32_t end = 1; end <= char_count_; ++end) {
    dictionary.spot_check(Section::keys, *positions_[end - 1].longest_key);
    for (const Key& key : keys_ending_at(end)) {
      dictionary.spot_check(Section::keys, automaton_.next_shorter(key));
      spot_check(key.entries);
    }
  }
}

[[gnu::noinline]] Traits WordLookup::look_up(char32_t written) {
  const char32_t c = folding_.fold(written);
  char32_t example = c;  // A character of the class that `c` should have.
  if (vocabulary_ == Vocabulary::tuned) {
    // char.def predates the newer kanji, and makes one unknown word of ジョン・スミス.
    if (is_space(c)) example = U' ';
    if (c == kMiddleDot) example = U'、';
    if (is_han(c) && !in_range(c, U'〇', U'龥')) example = U'漢';
  }
  const std::uint8_t class_id = class_ids_[example < class_ids_.size() ? example : 0];
  const bool is_gap = (classes_[class_id].categories & classes_[class_ids_[U' ']].categories) != 0;
  const std::uint16_t code = lexicon_->code_of(c);
  const std::uint32_t state = automaton_.child(Automaton::kRoot, code);
  const bool may_start_unknown =
      !is_gap && (classes_[class_id].invoke != 0 || !has_own_key(state, 1));
  const Traits traits{state, code, class_id, is_gap, may_start_unknown, true};
  if (written < traits_.size()) traits_[written] = traits;
  return traits;
}

inline void WordLookup::load(std::u32string_view text) {
  char_count_ = static_cast<std::uint32_t>(text.size());
  run_end_ = 0;
  if (positions_.size() < text.size() + Walker::kLevels)
    positions_.resize(text.size() + Walker::kLevels);
  Position* here = positions_.data();
  const std::span<const Traits> known = traits_;  // Not read again after each store.
  for (const char32_t c : text) {
    if (c < known.size() && known[c].is_known) [[likely]] {
      here++->traits = known[c];
    } else {
      here++->traits = look_up(c);
    }
  }
  std::fill_n(here, Walker::kLevels, Position{});
}

/// Each pass prefetches what the next one reads.
inline void WordLookup::find_keys() {
  const Automaton automaton = automaton_;  // A copy stays in registers.
  const std::span<Position> text(positions_.data(), char_count_);
  Position* here = text.data();
  for (const std::uint32_t state : walker_.states_after(automaton, text))
    __builtin_prefetch(here++->longest_key = &automaton.longest_key(state));
  for (const Position& position : text) {
    const Key& key = *position.longest_key;
    prefetch_item(entries_, key.entries.first);
    prefetch_item(entries_, key.entries.first + 4);  // Most likely in the next cache line.
    automaton.prefetch_key(key.next_shorter);
  }
}

void WordLookup::scan(std::u32string_view text) {
  const bool needs_spot_checks = lexicon_->dictionary().needs_spot_checks(text.size());
  if (needs_spot_checks) spot_check_states(text);
  load(text);
  find_keys();
  if (needs_spot_checks) spot_check_keys();
}

/// True if the `depth` characters that lead to `state` are a word.
inline bool WordLookup::has_own_key(std::uint32_t state, std::size_t depth) const {
  const EntryRange& range = automaton_.longest_key(state).entries;
  return range.char_count == depth && match_of(0, range, 0).entry_count > 0;
}

bool WordLookup::starts_word(std::uint32_t begin) const {
  std::uint32_t state = Automaton::kRoot;
  for (std::uint32_t at = begin; at < char_count_ && at - begin < kMaxKeyChars; ++at) {
    state = automaton_.child(state, positions_[at].traits.code);
    if (state == Automaton::kRoot) break;
    if (has_own_key(state, at + 1 - begin)) return true;
  }
  return false;
}

}  // namespace hanwa::japanese
