// The reading of a word in hanja.
#include "korean/hanja.h"

#include "korean/hangul.h"
#include "lexicon/word_map.h"
#include "text/utf8.h"

namespace hanwa::korean {

std::u32string read_by_character(std::span<const HanjaReading> usual, std::u32string_view word) {
  std::u32string reading(word);
  for (char32_t& c : reading) {
    if (!is_han(c)) continue;
    const auto found = std::ranges::lower_bound(usual, c, {}, &HanjaReading::hanja);
    if (found == usual.end() || found->hanja != c) return {};
    c = found->syllable;
  }
  return is_han(word[0]) ? spell_reading(reading) : reading;
}

std::u32string read_hanja(const Dictionary& dictionary, std::u32string_view word) {
  const WordMap irregular(dictionary, Section::word_readings);
  if (const std::optional<std::uint32_t> reading = irregular.find(to_utf8(word)))
    return to_utf32(irregular.string_at(*reading));
  return read_by_character(dictionary.table<HanjaReading>(Section::hanja_readings).all(), word);
}

}  // namespace hanwa::korean
