// The N best analyses of a block.
#pragma once

#include "segment/segmenter.h"

namespace hanwa {

struct RankedAnalysis {
  std::vector<Morpheme> morphemes;
  int cost = 0;
};

/// Loads `text` and gives up to `count` analyses, cheapest first. Throws `Error` if it is longer
/// than a block.
std::vector<RankedAnalysis> best_analyses_of(Segmenter& segmenter, std::string_view text,
                                             std::size_t count);

}  // namespace hanwa
