// The searches of the general lattice, against brute force.
#include "segment/morphology.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

/// Every path that ends with `rest`.
void add_every_path(const Lattice& lattice, const WordFinder& finder, const Path& rest,
                    std::vector<Path>& paths) {
  const Word* right = rest.words.empty() ? nullptr : rest.words.data();
  if (right != nullptr && lattice.is_first(*right)) {
    if (const int cost = finder.connection_cost(nullptr, right); cost != kImpossible)
      paths.push_back({rest.words, rest.cost + cost});
    return;
  }
  for (const std::uint32_t index :
       right == nullptr ? lattice.last_words() : lattice.predecessors(*right)) {
    const Word& word = lattice.words()[index];
    const int connection = finder.connection_cost(&word, right);
    if (connection == kImpossible) continue;
    Path longer{{word}, rest.cost + connection + word.cost};
    longer.words.insert(longer.words.end(), rest.words.begin(), rest.words.end());
    add_every_path(lattice, finder, longer, paths);
  }
}

TEST(Lattice, BestPathsAndNearWordsEqualBruteForce) {
  constexpr int kMargin = 4000;
  Random random(7);
  for (const Language language : {Language::japanese, Language::korean}) {
    Morphology morphology({}, language, Vocabulary::tuned);
    for (int round = 0; round < 15; ++round) {
      const std::u32string text = to_utf32(random.text_of(
          language == Language::korean ? "학|교|산|책|밥|었" : "東|京|都|に|た|ア", 3));
      const Lattice lattice = morphology.lattice_of(text);
      std::vector<Path> every;
      add_every_path(lattice, morphology.finder(), {}, every);
      std::ranges::sort(every, {}, &Path::cost);

      std::size_t count = 0;
      lattice.visit_best_paths({}, [&](const Path& path) {
        EXPECT_EQ(path.cost, every.at(count).cost);
        return ++count < 200;
      });
      EXPECT_EQ(count, std::min<std::size_t>(every.size(), 200));

      std::vector<Word> near;
      for (const Path& path : every) {
        if (path.cost > every[0].cost + kMargin) break;
        std::ranges::copy_if(path.words, std::back_inserter(near),
                             [&](const Word& word) { return std::ranges::count(near, word) == 0; });
      }
      EXPECT_THAT(lattice.words_within(kMargin), ::testing::UnorderedElementsAreArray(near));
    }
  }
}

}  // namespace
}  // namespace hanwa::test
