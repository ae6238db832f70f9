// The N best analyses of a block.
#include "segment/best_analyses.h"

#include <hanwa/error.h>

#include "text/blocks.h"

namespace hanwa {
namespace {

std::vector<RankedAnalysis> best_of_stretch(Segmenter& segmenter, const Stretch& stretch,
                                            std::size_t count) {
  Morphology& morphology = segmenter.morphology(stretch.language);
  std::vector<RankedAnalysis> analyses;
  morphology.lattice_of(segmenter.text_of(stretch)).visit_best_paths({}, [&](const Path& path) {
    analyses.push_back({{}, path.cost});
    morphology.expand(segmenter.text(), stretch.begin, path.words, analyses.back().morphemes);
    return analyses.size() < count;
  });
  if (analyses.empty()) analyses.emplace_back();  // Only spaces.
  return analyses;
}

}  // namespace

std::vector<RankedAnalysis> best_analyses_of(Segmenter& segmenter, std::string_view text,
                                             std::size_t count) {
  if (text.size() > kMaxBlockBytes)
    throw Error(
        "N best analyses are given for at most 16 KiB of text; put each sentence on a line");
  segmenter.load(text);
  std::vector<RankedAnalysis> best(1);
  for (const Stretch& stretch : segmenter.stretches()) {
    // The pair of ranks i and j has (i + 1)(j + 1) - 1 better ones before it.
    const std::vector<RankedAnalysis> tails = best_of_stretch(segmenter, stretch, count);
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
