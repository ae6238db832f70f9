// The analyses of an eojeol as two parts, which the adjacency conditions would not join.
#pragma once

#include "korean/ranking.h"

namespace hanwa::korean {

/// The best few for each place to cut the loaded eojeol, cheapest first. MACH analyses the second
/// part. The first is an unknown noun (솜브레-로), or an eojeol that lacks its space (지난-달).
/// That listed words explain an eojeol does not rule these out, and training needs them as rivals.
std::vector<Path> split_analyses_of(const WordLookup& lookup, std::span<const Word> user_words,
                                    const ConnectionCost& connection_cost);

}  // namespace hanwa::korean
