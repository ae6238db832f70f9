// Lists MACH's analyses from the cheapest on. The paper leaves them unranked.
#pragma once

#include "korean/mach.h"
#include "lattice/lattice.h"

namespace hanwa::korean {

/// Gives `visit` the analyses in order of rising cost, until it returns false or a bound on memory
/// is reached. The time depends on how many it takes, not on how many there are. `connection_cost`
/// must allow any pair.
void visit_by_cost(const Mach& mach, const ConnectionCost& connection_cost,
                   const WordFinder::AnalysisVisitor& visit);

}  // namespace hanwa::korean
