// The katakana nouns that IPADIC lacks. They mend its cuts afterwards, and are in no lattice.
#pragma once

#include "language/language_rules.h"

namespace hanwa::japanese {

/// In `Section::loanwords`, a common noun has its cost, and a name has this. A name is a word, but
/// never a part of another.
inline constexpr std::uint32_t kForeignName = UINT32_MAX;

/// Cuts each run of katakana nouns from `first` on where today's words end: バック|スラッシュ, not
/// バックス|ラッシュ. Sets `has_newer_parts` on the unknown words in those runs.
void recut_loanwords(const Lexicon& lexicon, std::u32string_view text,
                     std::vector<Morpheme>& morphemes, std::size_t first);

/// See `LanguageRules::add_newer_words`.
bool add_loanwords(const Lexicon& lexicon, std::u32string_view noun,
                   std::vector<CompoundPart>& candidates);

}  // namespace hanwa::japanese
