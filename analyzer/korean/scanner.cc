// Finds the words that end at a given place in Korean text, listed or guessed.
#include "korean/scanner.h"

namespace hanwa::korean {

Scanner::Scanner(const Lexicon& lexicon, const Folder& folder, Vocabulary vocabulary)
    : lexicon_(&lexicon),
      folder_(folder),
      vocabulary_(vocabulary),
      states_(lexicon.dictionary().table<State>(Section::states)),
      shapes_(lexicon.dictionary().table<Shape>(Section::shapes)),
      model_(&lexicon.dictionary().table<Model>(Section::model)[0]),
      syllable_costs_(lexicon.dictionary().table<SyllableCosts>(Section::syllable_costs)) {
  for (const Shape& shape : shapes_.all()) {
    if (shape.first_tag >= kTagSlots || shape.last_tag >= kTagSlots)
      throw_inconsistent_dictionary();
  }
}

void Scanner::load(std::u32string_view text) {
  text_ = text;
  if (codes_.size() < text.size()) codes_.resize(text.size());
}

void Scanner::encode(std::uint32_t begin, std::uint32_t end) {
  encoded_end_ = end;
  for (std::uint32_t at = begin; at < end; ++at) {
    const char32_t c = text_[at];
    codes_[at] = lexicon_->code_of(c < 0x80 ? folder_.fold(c) : c);
    // Laughter typed in haste melts into the word before it: 재밌닼ㅋㅋ is 재밌다 ㅋㅋㅋ.
    if (c == U'ㅋ' && at > begin && final_of(text_[at - 1]) == c &&
        vocabulary_ == Vocabulary::tuned) {
      codes_[at - 1] = lexicon_->code_of(without_final(text_[at - 1]));
    }
  }
}

std::size_t Scanner::entry_count_at(std::size_t first_entry, Status last_status) const {
  for (std::size_t count = 0;; ++count) {
    const Shape& shape = shapes_[lexicon_->entries()[first_entry + count].shape];
    if (shape.status > last_status && vocabulary_ == Vocabulary::tuned) return count;
    if (shape.ends_key != 0) return count + 1;
  }
}

Word Scanner::guessed_word(Guess kind, std::uint32_t begin, std::uint32_t end) const {
  Word word{begin, end, &guess_entry(kind), guess_entry(kind).cost, Origin::guess};
  if (is_noun(kind))
    for_each_unknown_noun(begin, end, [&](std::uint32_t, int cost) { word.cost = cost; });
  return word;
}

Guess Scanner::guess_for_other(char32_t c) {
  if (is_digit(c)) return Guess::digits;
  if (is_jamo(c)) return Guess::jamo;
  if (is_han(c)) return Guess::hanja;
  return is_foreign_letter(c) || is_kana(c) ? Guess::foreign : Guess::symbol;
}

bool Scanner::continues_run(std::uint32_t char_offset) const {
  const char32_t c = text_[char_offset];
  const char32_t previous = text_[char_offset - 1];
  if (c == U'.' && is_digit(previous)) {
    return char_offset + 1 < text_.size() && is_digit(text_[char_offset + 1]);
  }
  if (previous == U'.' && is_digit(c)) return char_offset > 1 && is_digit(text_[char_offset - 2]);
  const Guess kind = guess_for(c);
  return kind == Guess::symbol ? c == previous : kind == guess_for(previous);
}

}  // namespace hanwa::korean
