// The N best analyses of a block.
#pragma once

#include "segment/segmenter.h"

namespace hanwa {

struct RankedAnalysis {
  std::vector<Morpheme> morphemes;
  int cost = 0;
};

/// Up to `count` analyses of a block that is prepared, cheapest first.
std::vector<RankedAnalysis> best_analyses_of(Segmenter& segmenter, const AnalyzedBlock& block,
                                             std::size_t count);

}  // namespace hanwa
