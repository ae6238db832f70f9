// Finds the words that end at a given place in Korean text, listed or unknown.
#include "korean/word_lookup.h"

namespace hanwa::korean {

WordLookup::WordLookup(const Lexicon& lexicon, const Folding& folding, Vocabulary vocabulary)
    : lexicon_(&lexicon),
      folding_(folding),
      vocabulary_(vocabulary),
      trie_(lexicon.dictionary()),
      connections_{lexicon.dictionary().table<std::int16_t>(Section::connections),
                   lexicon.dictionary().table<std::int16_t>(Section::spaced_connections)},
      right_id_count_(lexicon.dictionary().header().right_id_count),
      shapes_(lexicon.dictionary().table<Shape>(Section::shapes)),
      parameters_(&lexicon.dictionary().table<Parameters>(Section::model)[0]),
      syllables_(lexicon.dictionary().table<Syllable>(Section::syllables).slice(0, kSyllableCount)),
      syllable_words_(lexicon.dictionary().table<SyllableWords>(Section::syllable_words).all()) {
  if (connections_[0].size() != connections_[1].size()) throw_inconsistent_dictionary();
  lexicon.spot_check(0, kUnknownKinds);
}

void WordLookup::load(std::u32string_view text) {
  text_ = text;
  if (codes_.size() < text.size()) codes_.resize(text.size());
  if (!lexicon_->dictionary().needs_spot_checks(text.size())) return;
  for (std::uint32_t at = 0; at < text.size(); ++at) encode(0, at);
  for (std::uint32_t at = 0; at < text.size(); ++at) spot_check_keys_ending_at(at + 1);
}

void WordLookup::load_and_encode(std::u32string_view text) {
  load(text);
  for (std::uint32_t at = 0; at < text.size(); ++at) encode(0, at);
}

void WordLookup::add_words_ending_at(std::uint32_t limit, std::uint32_t end,
                                     std::vector<Word>& words) const {
  if (is_space(text_[end - 1])) return;
  for_each_key(limit, end, [&](std::uint32_t begin, std::span<const Entry> entries) {
    for (const Entry& entry : entries) {
      if (vocabulary_ == Vocabulary::raw && shapes_[entry.shape].is_added != 0) continue;
      words.push_back({begin, end, &entry, entry.cost, Origin::dictionary});
    }
  });
  if (const UnknownKind kind = unknown_kind_of(text_[end - 1]); !is_noun(kind)) {
    for_each_run(kind, limit, static_cast<std::uint32_t>(text_.size()), end,
                 [&](std::uint32_t begin) { words.push_back(unknown_word(kind, begin, end)); });
  }
}

void WordLookup::spot_check_keys_ending_at(std::uint32_t end) const {
  if (const std::uint16_t code = codes_[end - 1]; code < syllable_words_.size()) {
    for (const EntryRun run : {syllable_words_[code].inside, syllable_words_[code].after_space})
      lexicon_->spot_check(run.first, run.count);
  }
  std::uint32_t base = trie_.root_base();
  for (std::uint32_t begin = end; base != 0 && begin-- > 0;) {
    const State& state = trie_.unit_at(base, codes_[begin]);
    lexicon_->dictionary().spot_check(Section::states, state);
    if (state.code != codes_[begin]) return;
    base = state.base;
    lexicon_->spot_check(state.first_entry, state.active_count);
    for (std::size_t index = state.first_entry; index != 0; ++index) {
      lexicon_->spot_check(index, 1);
      if (shapes_[lexicon_->entries()[index].shape].ends_key != 0) break;
    }
  }
}

std::uint16_t WordLookup::left_id_of(char32_t sign) const {
  const std::uint16_t code = lexicon_->code_of(sign);
  const State& state = trie_.unit_at(trie_.root_base(), code);
  lexicon_->dictionary().spot_check(Section::states, state);
  if (state.code != code || state.active_count == 0) return kAnyWord;
  lexicon_->spot_check(state.first_entry, 1);
  return lexicon_->entries()[state.first_entry].left_id;
}

void WordLookup::encode_other(std::uint32_t first, std::uint32_t at) {
  const char32_t c = text_[at];
  codes_[at] = lexicon_->code_of(c < 0x80 ? folding_.fold(c) : c);
  // Laughter typed in haste melts into the word before it: 재밌닼ㅋㅋ is 재밌다 ㅋㅋㅋ.
  if (c == U'ㅋ' && at > first && final_of(text_[at - 1]) == c && vocabulary_ == Vocabulary::tuned)
    codes_[at - 1] = lexicon_->code_of(without_final(text_[at - 1]));
}

std::span<const Entry> WordLookup::entries_from(std::size_t first_entry) const {
  std::size_t count = 0;
  for (bool is_last = false; !is_last; ++count) {
    const Shape& shape = shapes_[lexicon_->entries()[first_entry + count].shape];
    if (shape.status == Status::retired && vocabulary_ == Vocabulary::tuned) break;
    is_last = shape.ends_key != 0;
  }
  return lexicon_->entries().slice(first_entry, count);
}

Word WordLookup::unknown_word(UnknownKind kind, std::uint32_t begin, std::uint32_t end) const {
  Word word{begin, end, &unknown_entry(kind), unknown_entry(kind).cost, Origin::unknown};
  if (is_noun(kind))
    for_each_unknown_noun(begin, end,
                          [&](std::uint32_t, int cost) { word.cost = word.entry->cost + cost; });
  return word;
}

UnknownKind WordLookup::unknown_kind_of_other(char32_t c) {
  if (is_digit(c)) return UnknownKind::digits;
  if (is_jamo(c)) return UnknownKind::jamo;
  if (is_han(c)) return UnknownKind::hanja;
  return is_foreign_letter(c) || is_kana(c) ? UnknownKind::foreign : UnknownKind::symbol;
}

bool WordLookup::continues_run(std::uint32_t char_offset) const {
  const char32_t c = text_[char_offset];
  const char32_t previous = text_[char_offset - 1];
  if (c == U'.' && is_digit(previous)) {
    return char_offset + 1 < text_.size() && is_digit(text_[char_offset + 1]);
  }
  if (previous == U'.' && is_digit(c)) return char_offset > 1 && is_digit(text_[char_offset - 2]);
  const UnknownKind kind = unknown_kind_of(c);
  return kind == UnknownKind::symbol ? c == previous : kind == unknown_kind_of(previous);
}

std::uint32_t WordLookup::end_of_run(std::uint32_t begin, std::uint32_t last_end) const {
  std::uint32_t end = begin + 1;
  while (end < last_end && continues_run(end)) ++end;
  return end;
}

}  // namespace hanwa::korean
