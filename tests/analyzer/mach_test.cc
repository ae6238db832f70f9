// MACH against its definition, and the fast search against MACH.
#include "korean/mach.h"

#include <set>

#include "korean/finder.h"
#include "korean/ranking.h"
#include "segment/languages.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

/// An analysis by value, as the fast search reads copies of some entries.
using Spelling = std::vector<std::tuple<std::uint32_t, std::uint32_t, int, int, int, int>>;

Spelling spelling_of(std::span<const Word> words) {
  Spelling spelling;
  for (const Word& word : words) {
    const Entry& entry = *word.entry;
    spelling.emplace_back(word.end, entry.expansion, entry.shape, entry.left_id, entry.right_id,
                          entry.cost);
  }
  return spelling;
}

/// Real eojeols, and made-up ones from their pieces, of up to `most_chars` letters.
std::set<std::u32string> some_eojeols(unsigned seed, std::size_t most_chars) {
  Random random(seed);
  std::string text = join(sample_texts("ko"), " ");
  for (int round = 0; round < 300; ++round) {
    text += ' ' + random.scraps("ko", 2) + ' ' +
            random.text_of("가|나|사|산|살|이|을|는|데|다|했|고|학교|3|USB", 1 + random.below(4));
  }
  std::set<std::u32string> eojeols;
  for (const std::string_view word : split_words(text)) {
    std::u32string eojeol = to_utf32(word);
    std::erase_if(
        eojeol, [](char32_t c) { return !is_syllable(c) && !is_digit(c) && !is_ascii_letter(c); });
    if (!eojeol.empty() && eojeol.size() <= most_chars) eojeols.insert(eojeol);
  }
  return eojeols;
}

class PlainMach : public ::testing::Test {
 protected:
  korean::Finder& finder() { return finder_; }

  korean::Mach mach_of(std::u32string_view eojeol, std::span<const Word> user_words = {}) {
    lookup_.load_and_encode(eojeol);
    return {lookup_, 0, static_cast<std::uint32_t>(eojeol.size()), user_words};
  }

  ConnectionCost connection_cost() const {
    return [this](const Word* left, const Word* right) {
      return std::min<int>(finder_.connection_cost(left, right), INT16_MAX);
    };
  }

  std::vector<Path> ranked(std::u32string_view eojeol, std::size_t limit = SIZE_MAX) {
    std::vector<Path> paths;
    visit_by_cost(mach_of(eojeol), connection_cost(), [&](std::span<const Word> words, int cost) {
      paths.push_back({{words.begin(), words.end()}, cost});
      return paths.size() < limit;
    });
    return paths;
  }

  /// By the definition: of all ways to cover `eojeol` with words, those that meet the conditions.
  std::multiset<Spelling> grammatical_covers_of(std::u32string_view eojeol) {
    std::vector<Word> words;
    finder_.all_words(eojeol, words);
    std::multiset<Spelling> covers;
    std::vector<std::vector<Word>> unfinished(1);
    while (!unfinished.empty()) {
      const std::vector<Word> path = std::move(unfinished.back());
      unfinished.pop_back();
      const std::uint32_t end = path.empty() ? 0 : path.back().end;
      if (end == eojeol.size() && is_whole_eojeol(path)) covers.insert(spelling_of(path));
      if (!finder_.is_grammatical(path)) continue;
      for (const Word& word : words) {
        if (word.begin == end) unfinished.emplace_back(path).push_back(word);
      }
    }
    return covers;
  }

  bool is_whole_eojeol(std::span<const Word> path) const {
    return finder_.is_grammatical(path) &&
           korean::may_start_eojeol(lookup_.shapes()[path.front().entry->shape].left_forms) &&
           korean::may_end_eojeol(lookup_.shapes()[path.back().entry->shape]);
  }

 private:
  korean::Finder finder_{require_dictionary({}, Language::korean), Folding({}), Vocabulary::tuned};
  korean::WordLookup lookup_{finder_.lexicon(), Folding({}), Vocabulary::tuned};
};

TEST_F(PlainMach, GivesEachAnalysisThatMeetsTheConditionsOnceAndCheapestFirst) {
  std::size_t count = 0;
  for (const std::u32string& eojeol : some_eojeols(31, 3)) {
    const std::vector<Path> paths = ranked(eojeol);
    std::multiset<Spelling> found;
    for (const Path& path : paths) {
      found.insert(spelling_of(path.words));
      ASSERT_EQ(path.cost, cost_of_path(path.words, connection_cost())) << to_utf8(eojeol);
    }
    ASSERT_EQ(found, grammatical_covers_of(eojeol)) << to_utf8(eojeol);
    ASSERT_TRUE(std::ranges::is_sorted(paths, {}, &Path::cost)) << to_utf8(eojeol);
    count += paths.size();
  }
  EXPECT_GT(count, 1000U);
}

TEST_F(PlainMach, HasTheFastSearchsAnalysisWhichIsNearlyAlwaysTheCheapest) {
  std::size_t count = 0;
  std::size_t missed_count = 0;
  std::vector<Word> fast;
  for (const std::u32string& eojeol : some_eojeols(32, 5)) {
    finder().best_path(eojeol, fast);
    const std::vector<Path> paths = ranked(eojeol, 500);
    const auto is_fast = [&](const Path& path) {
      return spelling_of(path.words) == spelling_of(fast);
    };
    ASSERT_EQ(std::ranges::any_of(paths, is_fast), is_whole_eojeol(fast)) << to_utf8(eojeol);
    if (paths.empty()) continue;
    ++count;
    if (cost_of_path(fast, connection_cost()) > paths[0].cost) ++missed_count;
  }
  EXPECT_GT(count, 300U);
  // The beam is narrow, and skips the rare analyses of a syllable.
  EXPECT_LT(missed_count, count / 10);
}

TEST_F(PlainMach, AnalysesNoEojeolWithAnUnknownNounOrAMissingSpace) {
  for (const std::u32string_view eojeol : {U"퀘블랴가", U"밥을먹었다", U""})
    EXPECT_TRUE(mach_of(eojeol).analyses().empty()) << to_utf8(eojeol);
}

TEST_F(PlainMach, AUserWordMeetsConditionsAsAListedOneDoes) {
  const std::vector<Word> name = {finder().unknown_word(U"퀘블랴", 0, 3)};
  EXPECT_FALSE(mach_of(U"퀘블랴를", name).analyses().empty());
  EXPECT_TRUE(mach_of(U"퀘블랴습니다", name).analyses().empty());
}

TEST_F(PlainMach, WorkGrowsOnlyAsTheLengthDoes) {
  for (const std::string_view piece : {"가", "이다", "하나", "a1", "국가"}) {
    const korean::Mach shorter = mach_of(to_utf32(repeated(piece, 200)));
    const korean::Mach longer = mach_of(to_utf32(repeated(piece, 2000)));
    EXPECT_LT(longer.call_count(), 12 * shorter.call_count()) << piece;
    EXPECT_LT(longer.nodes().size(), 12 * shorter.nodes().size()) << piece;
  }
}

TEST_F(PlainMach, AnEojeolOfAnyLengthIsAnalysed) {
  // One call for each character would overflow the stack.
  const std::vector<Path> paths = ranked(to_utf32(repeated("a1", 30000) + "에서"), 1);
  ASSERT_EQ(paths.size(), 1U);
  EXPECT_EQ(paths[0].words.back().end, 60002U);
}

TEST_F(PlainMach, TheListOfAVeryLongEojeolEnds) {
  std::size_t count = 0;
  visit_by_cost(mach_of(to_utf32(repeated("이다", 1000))), connection_cost(),
                [&](std::span<const Word> /*words*/, int /*cost*/) { return ++count < 10000; });
  EXPECT_GT(count, 1U);
  EXPECT_LT(count, 10000U);
}

std::vector<std::string> all_bases_of(const std::string& eojeol) {
  const std::vector<Eojeol> eojeols = Analyzer().analyze_all(eojeol);
  std::vector<std::string> all;
  for (const Analysis& analysis : eojeols.at(0).analyses) {
    std::vector<std::string> bases;
    for (const Token& token : analysis.tokens) bases.push_back(token.base);
    all.push_back(join(bases, " "));
  }
  return all;
}

TEST(AllAnalyses, ACloseOneMayHaveAMissingSpaceOrAnUnknownNoun) {
  EXPECT_THAT(all_bases_of("지난달"), ::testing::Contains("지나다 ㄴ 달"));
  EXPECT_THAT(all_bases_of("솜브레로"), ::testing::Contains("솜브레 로"));
}

TEST(AllAnalyses, AnEojeolThatMachCannotAnalyseGetsThoseOfTheLattice) {
  const std::vector<std::string> all = all_bases_of("퀘블랴가밥을먹었다");
  EXPECT_GT(all.size(), 1U);
  EXPECT_THAT(all, ::testing::Contains("퀘블랴 가 밥 을 먹다 었 다"));
}

TEST(AllAnalyses, UserWordsTakePart) {
  Options options;
  options.korean.user_words = {{.surface = "퀘블랴"}};
  const Token second =
      Analyzer(options).analyze_all("퀘블랴가는").at(0).analyses.at(1).tokens.at(0);
  EXPECT_EQ(second.surface, "퀘블랴");
  EXPECT_FALSE(second.is_unknown);
}

}  // namespace
}  // namespace hanwa::test
