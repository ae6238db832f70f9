// Conjugation of verbs and adjectives that the dictionary lacks, on the pattern of those it has.
#pragma once

#include "lexicon/draft.h"

namespace hanwa::japanese {

/// An entry for each form of `word`, such as ググる or エモい. Throws `ConfigError` if no
/// conjugation type of its part of speech has that ending.
std::vector<DraftEntry> conjugate(const Lexicon& lexicon, const std::u32string& word,
                                  const DraftPiece& piece, int cost);

}  // namespace hanwa::japanese
