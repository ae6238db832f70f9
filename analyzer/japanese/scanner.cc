// One pass over a text that finds every dictionary word, and the rules for unknown words.
#include "japanese/scanner.h"

#include "text/script.h"

namespace hanwa::japanese {

Scanner::Scanner(const Lexicon& lexicon, const Folder& folder, Vocabulary vocabulary)
    : lexicon_(&lexicon),
      folder_(folder),
      vocabulary_(vocabulary),
      automaton_(lexicon.dictionary()),
      classes_(lexicon.dictionary().table<CharClass>(Section::char_classes)),
      class_ids_(lexicon.dictionary().table<std::uint8_t>(Section::char_class_ids)),
      traits_(class_ids_.size()) {}

Scanner::Traits Scanner::look_up(char32_t c) const {
  c = folder_.fold(c);
  char32_t example = c;  // A character of the class that `c` should have.
  if (vocabulary_ == Vocabulary::tuned) {
    // char.def predates the newer kanji, and makes one unknown word of ジョン・スミス.
    if (is_space(c)) example = U' ';
    if (c == kMiddleDot) example = U'、';
    if (is_han(c) && !in_range(c, U'〇', U'龥')) example = U'漢';
  }
  const std::uint8_t class_id = class_ids_[example < class_ids_.size() ? example : 0];
  const bool is_gap = (classes_[class_id].categories & classes_[class_ids_[U' ']].categories) != 0;
  return {lexicon_->code_of(c), class_id, is_gap, true};
}

/// The time goes to cache misses, so each loop prefetches what the next one reads.
void Scanner::run_automaton(std::u32string_view text) {
  transitions_.resize(text.size());
  std::uint16_t previous_code = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const Traits traits = traits_of(text[at]);
    positions_[at] = {0, traits.class_id, 1, traits.is_gap, false};
    automaton_.prefetch_pair(previous_code, traits.code);
    transitions_[at].code = previous_code = traits.code;
  }
  std::uint32_t state = Automaton::kRoot;
  for (Transition& transition : transitions_) {
    transition.state = state = automaton_.next(state, transition.code);
    automaton_.prefetch_keys(state);
  }
}

void Scanner::scan(std::u32string_view text) {
  char_count_ = static_cast<std::uint32_t>(text.size());
  if (positions_.size() <= text.size()) positions_.resize(text.size() + 1);
  run_automaton(text);
  matches_.clear();
  for (std::uint32_t at = 0; at < char_count_; ++at) {
    positions_[at].first_match = static_cast<std::uint32_t>(matches_.size());
    automaton_.for_each_key(transitions_[at].state, at + 1, [&](const Key& key) {
      const Match match = match_of(at + 1 - key.entries.char_count, key.entries, key.unconnectable);
      if (match.entry_count == 0 || positions_[match.begin].is_gap) return;
      __builtin_prefetch(lexicon_->entries().all().data() + match.first_entry);
      positions_[match.begin].starts_word = true;
      matches_.push_back(match);
    });
  }
  positions_[char_count_] = {static_cast<std::uint32_t>(matches_.size()), 0, 0, false, false};

  std::uint32_t next_categories = 0;
  std::uint32_t run = 0;
  for (std::uint32_t at = char_count_; at-- > 0;) {
    const std::uint32_t categories = categories_at(at);
    run = (categories & next_categories) != 0 ? std::min(run, kLongestRun) + 1 : 1;
    positions_[at].run_length = static_cast<std::uint8_t>(run);
    next_categories = categories;
  }
}

}  // namespace hanwa::japanese
