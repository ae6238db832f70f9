// The analyses of an eojeol as two parts, which the adjacency conditions would not join.
#include "korean/split_analyses.h"

namespace hanwa::korean {
namespace {

using Words = std::vector<Word>;

Words joined_words(std::span<const Word> first, std::span<const Word> second) {
  Words words(first.begin(), first.end());
  words.insert(words.end(), second.begin(), second.end());
  return words;
}

/// Appends the few cheapest analyses of `part` to `best`, each with the words `before` it.
void add_best_few(const Mach& part, std::span<const Word> before,
                  const ConnectionCost& connection_cost, std::vector<Words>& best) {
  constexpr std::size_t kAnalysesPerPart = 6;
  const std::size_t limit = best.size() + kAnalysesPerPart;
  visit_by_cost(part, connection_cost, [&](std::span<const Word> words, int /*cost*/) {
    best.push_back(joined_words(before, words));
    return best.size() < limit;
  });
}

/// Appends the best analyses whose first part ends at `cut`.
void add_split_at(std::uint32_t cut, const WordLookup& lookup, std::span<const Word> user_words,
                  const ConnectionCost& connection_cost, std::vector<Words>& analyses) {
  const std::u32string_view text = lookup.text();
  std::vector<Words> firsts;
  if (std::ranges::all_of(text.substr(0, cut), is_syllable))
    firsts.push_back({lookup.unknown_word(unknown_noun_kind_of(text[cut - 1]), 0, cut)});
  if (cut == text.size()) {
    analyses.insert(analyses.end(), firsts.begin(), firsts.end());
    return;
  }

  const auto cost_up_to_cut = [&](const Word* left, const Word* right) {
    return right != nullptr ? connection_cost(left, right) : 0;
  };
  add_best_few(Mach(lookup, 0, cut, user_words), {}, cost_up_to_cut, firsts);
  const Mach second(lookup, cut, static_cast<std::uint32_t>(text.size()), user_words);
  for (const Words& first : firsts) {
    const auto cost_after_first = [&](const Word* left, const Word* right) {
      return connection_cost(left != nullptr ? left : &first.back(), right);
    };
    add_best_few(second, first, cost_after_first, analyses);
  }
}

}  // namespace

std::vector<Path> split_analyses_of(const WordLookup& lookup, std::span<const Word> user_words,
                                    const ConnectionCost& connection_cost) {
  std::vector<Words> analyses;
  // The bound on the first part also keeps the time linear.
  for (std::uint32_t cut = 1; cut <= std::min(lookup.text().size(), kLongestUnknownNoun); ++cut)
    add_split_at(cut, lookup, user_words, connection_cost, analyses);

  std::vector<Path> paths;
  for (Words& words : analyses) {
    const int cost = cost_of_path(words, connection_cost);
    paths.push_back({std::move(words), cost});
  }
  std::ranges::stable_sort(paths, {}, &Path::cost);
  return paths;
}

}  // namespace hanwa::korean
