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
  codes_.resize(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char32_t c = text[at];
    codes_[at] = lexicon_->code_of(c < 0x80 ? folder_.fold(c) : c);
    // Laughter typed in haste melts into the word before it: 재밌닼ㅋㅋ is 재밌다 ㅋㅋㅋ.
    if (c == U'ㅋ' && at > 0 && final_of(text[at - 1]) == c && vocabulary_ == Vocabulary::tuned) {
      codes_[at - 1] = lexicon_->code_of(without_final(text[at - 1]));
    }
  }
}

Guess Scanner::guess_for(char32_t c) {
  if (is_syllable(c)) {
    const char32_t final = final_of(c);
    return final == 0 ? Guess::open_noun : final == U'ㄹ' ? Guess::rieul_noun : Guess::closed_noun;
  }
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
