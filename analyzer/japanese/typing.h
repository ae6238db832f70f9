// What goes wrong when Japanese is typed in Latin letters and then converted.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexicon/lexicon.h"
#include "text/slips.h"

namespace hanwa::japanese {

/// The katakana that `keys` may stand for: toukyou is トウキョウ. None if they are no romaji, and
/// two if they have an nn that may be ン alone or ン and the start of ナ.
std::vector<std::u32string> katakana_of_keys(std::u32string_view keys);

std::u32string in_katakana(std::u32string_view text);
std::u32string in_hiragana(std::u32string_view text);

/// The spellings that differ from `word` by one kana.
std::vector<Slip> kana_slips_of(std::u32string_view word);

struct ReadWord {
  std::u32string base;
  std::u32string reading;
};

/// The listed words with kanji whose readings occur in `katakana`. It reads the whole dictionary.
std::vector<ReadWord> words_read_in(std::u32string_view katakana, const Lexicon& lexicon);

}  // namespace hanwa::japanese
