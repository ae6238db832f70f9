// The N best analyses of a block.
#include "segment/best_analyses.h"

namespace hanwa {
namespace {

std::vector<RankedAnalysis> best_of_stretch(Segmenter& segmenter, const AnalyzedBlock& block,
                                            const Stretch& stretch, std::size_t count) {
  Morphology& morphology = segmenter.morphology(stretch.language);
  std::vector<RankedAnalysis> analyses;
  morphology.lattice_of(block.text_of(stretch)).visit_best_paths({}, [&](const Path& path) {
    analyses.push_back({{}, path.cost});
    morphology.expand(block.text(), stretch.begin, path.words, analyses.back().morphemes);
    return analyses.size() < count;
  });
  if (analyses.empty()) analyses.emplace_back();  // Only spaces.
  return analyses;
}

}  // namespace

std::vector<RankedAnalysis> best_analyses_of(Segmenter& segmenter, const AnalyzedBlock& block,
                                             std::size_t count) {
  std::vector<RankedAnalysis> best(1);
  for (const Stretch& stretch : block.stretches) {
    // The pair of ranks i and j has (i + 1)(j + 1) - 1 better ones before it.
    const std::vector<RankedAnalysis> tails = best_of_stretch(segmenter, block, stretch, count);
    std::vector<RankedAnalysis> longer;
    for (std::size_t i = 0; i < best.size(); ++i) {
      for (std::size_t j = 0; j < tails.size() && (i + 1) * (j + 1) <= count; ++j) {
        RankedAnalysis& both = longer.emplace_back(best[i]);
        both.morphemes.insert(both.morphemes.end(), tails[j].morphemes.begin(),
                              tails[j].morphemes.end());
        both.cost += tails[j].cost;
      }
    }
    std::ranges::stable_sort(longer, {}, &RankedAnalysis::cost);
    longer.resize(std::min(longer.size(), count));
    best = std::move(longer);
  }
  return best;
}

}  // namespace hanwa
