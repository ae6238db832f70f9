// Where the best analysis of Korean may hide a noun, and which nouns it hides.
#pragma once

#include "language/doubtful_text.h"

namespace hanwa::korean {

/// See `LanguageRules::add_doubtful_runs`.
void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                       std::vector<MorphemeRun>& runs);

/// See `LanguageRules::hidden_words`.
std::vector<CharRange> hidden_nouns(const DoubtfulText& doubtful);

}  // namespace hanwa::korean
