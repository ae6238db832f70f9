// Finds the Korean words that are spelt in more than one way, by rules over the dictionary's words.
#pragma once

#include "korean/hanja_words.h"

namespace hanwa::dicts {

/// 사이시옷, loanwords and short forms. `rule_text` is that of spellings.txt.
SpellingLists korean_spellings(std::span<const KoDicRow> rows, const HanjaWords& hanja,
                               std::string_view rule_text);

}  // namespace hanwa::dicts
