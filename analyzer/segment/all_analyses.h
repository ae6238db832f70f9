// Every grammatical analysis of each eojeol, with those that differ only in tags merged.
#pragma once

#include <hanwa/token.h>

#include "segment/tokens.h"

namespace hanwa {

/// Up to `limit` analyses of each eojeol of a block that is prepared, ranked in the context of the
/// best path.
std::vector<Eojeol> all_analyses_of(Segmenter& segmenter, const AnalyzedBlock& block,
                                    std::size_t limit);

}  // namespace hanwa
