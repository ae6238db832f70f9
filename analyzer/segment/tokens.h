// Morphemes as the `Token`s that users see.
#pragma once

#include <hanwa/token.h>

#include "segment/segmenter.h"

namespace hanwa {

/// `morpheme` is of any analysis of `block`.
Token token_of(Segmenter& segmenter, const AnalyzedBlock& block, const Morpheme& morpheme);

std::vector<Token> tokens_of(Segmenter& segmenter, const AnalyzedBlock& block);

}  // namespace hanwa
