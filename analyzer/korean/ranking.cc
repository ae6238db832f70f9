// Lists MACH's analyses from the cheapest on, by A* from the end of the eojeol.
#include "korean/ranking.h"

#include <queue>

namespace hanwa::korean {
namespace {

/// For each node, the cost of the cheapest analysis that ends with its word.
std::vector<int> least_costs_of(std::span<const Mach::Node> nodes,
                                const ConnectionCost& connection_cost) {
  std::vector<int> costs;
  for (const auto& [word, left] : nodes) {
    int least = left.empty() ? connection_cost(nullptr, &word) : kImpossible;
    for (std::size_t i = left.first_node; i < left.end_node; ++i)
      least = std::min(least, costs[i] + connection_cost(&nodes[i].word, &word));
    costs.push_back(least + word.cost);
  }
  return costs;
}

/// A node, and the words from there to the end of the eojeol.
struct Suffix {
  std::size_t node;
  std::size_t rest;  // The index of another suffix.
  int cost_after;
};
constexpr std::size_t kNoSuffix = SIZE_MAX;

/// A bound on the memory for an eojeol of thousands of words, where each analysis adds as many.
constexpr std::size_t kMostSuffixes = 1 << 19;

}  // namespace

void visit_by_cost(const Mach& mach, const ConnectionCost& connection_cost,
                   const WordFinder::AnalysisVisitor& visit) {
  const std::vector<Mach::Node>& nodes = mach.nodes();
  const std::vector<int> least_costs = least_costs_of(nodes, connection_cost);
  std::vector<Suffix> suffixes;
  // The negated cost of a suffix's best analysis, and its index. So among equal costs the latest
  // comes first, which finishes one analysis before it starts others.
  std::priority_queue<std::pair<int, std::size_t>> queue;
  const auto prepend = [&](Mach::Analyses left, const Word* right, std::size_t rest, int cost) {
    for (std::size_t i = left.end_node; i-- > left.first_node;) {
      const int cost_after = connection_cost(&nodes[i].word, right) + cost;
      queue.emplace(-(least_costs[i] + cost_after), suffixes.size());
      suffixes.push_back({i, rest, cost_after});
    }
  };

  prepend(mach.analyses(), nullptr, kNoSuffix, 0);
  std::vector<Word> words;
  while (!queue.empty()) {
    const auto [negated_cost, index] = queue.top();
    queue.pop();
    const Mach::Node& node = nodes[suffixes[index].node];
    if (!node.left.empty()) {
      prepend(node.left, &node.word, index, node.word.cost + suffixes[index].cost_after);
      continue;
    }
    words.clear();
    for (std::size_t i = index; i != kNoSuffix; i = suffixes[i].rest)
      words.push_back(nodes[suffixes[i].node].word);
    if (!visit(words, -negated_cost) || suffixes.size() > kMostSuffixes) return;
  }
}

}  // namespace hanwa::korean
