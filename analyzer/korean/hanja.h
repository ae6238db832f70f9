// The reading of a word in hanja.
#pragma once

#include <span>
#include <string>

#include "korean/format.h"
#include "lexicon/dictionary.h"

namespace hanwa::korean {

/// `word` with the usual reading of each hanja, or "" if one has none.
std::u32string read_by_character(std::span<const HanjaReading> usual, std::u32string_view word);

/// The same, unless the dictionary knows better: 金浦 is 김포, though 金 is mostly 금.
std::u32string read_hanja(const Dictionary& dictionary, std::u32string_view word);

}  // namespace hanwa::korean
