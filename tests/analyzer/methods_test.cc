// N best analyses, the other segmentation methods, and OCR candidates.
#include <set>

#include "ocr/extraction_machine.h"
#include "segment/morphology.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "support/texts.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

std::multiset<std::string> records_of(const std::string& output) {
  std::multiset<std::string> records;
  for (std::size_t at = 0, end = 0; (end = output.find("EOS\n", at)) != std::string::npos;
       at = end + 4)
    records.insert(output.substr(at, end - at));
  return records;
}

/// "東亰京" is a position with two candidates between bars: 東|亰京.
CandidateText candidates_of(std::string_view positions) {
  CandidateText text;
  for (const std::string_view position : split(positions, '|')) {
    std::vector<CharCandidate>& candidates = text.emplace_back();
    for (const char32_t c : to_utf32(position))
      candidates.push_back({to_utf8({&c, 1}), candidates.empty() ? 0.6 : 0.3});
  }
  return text;
}

TEST(BestAnalyses, AreThoseOfMecab) {
  const Scratch scratch;
  for (const std::string& text : sample_texts("ja")) {
    const auto theirs = records_of(
        scratch.run({"mecab", "-d", "/var/lib/mecab/dic/ipadic-utf8", "-N", "8"}, text + '\n').out);
    // Paths of equal cost may come in another order, so a few more of ours are allowed.
    const auto ours = records_of(
        scratch
            .hanwa({"analyze", "--lang", "ja", "--raw", "--format", "mecab", "--nbest", "16"}, text)
            .out);
    ASSERT_EQ(theirs.size(), 8);
    EXPECT_TRUE(std::ranges::includes(ours, theirs)) << text;
  }
}

TEST(BestAnalyses, StartWithTheBestInEitherLanguageOrBoth) {
  Analyzer analyzer;
  for (const std::string text : {"東京都に住む", "학교에 갔다.", "学校に 갔다."}) {
    const std::vector<std::vector<Token>> analyses = analyzer.analyze_nbest(text, 5);
    ASSERT_EQ(analyses.size(), 5);
    EXPECT_EQ(analyses[0], analyzer.analyze(text));
  }
}

TEST(Methods, EachCutsInItsOwnWay) {
  const auto cut_by = [](Method method) {
    Options options;
    options.japanese.method = method;
    std::vector<std::string> surfaces;
    for (const Token& token : Analyzer(options).analyze("全日本人が はいってみた"))
      surfaces.push_back(token.surface);
    return join(surfaces, " ");
  };
  EXPECT_EQ(cut_by(Method::character_type), "全日本人 が はいってみた");
  EXPECT_THAT(cut_by(Method::longest_match), ::testing::StartsWith("全日本 人 が はいっ"));
  EXPECT_LE(split_words(cut_by(Method::fewest_segments)).size(),
            split_words(cut_by(Method::longest_match)).size());
}

TEST(Candidates, TheDictionaryOverrulesADoubtfulFirstGuess) {
  Analyzer analyzer;
  expect_each(
      {{"東|亰京|の|夭天|気", "東京の天気"},
       {"도|셔서|관|에|서", "도서관에서"},
       {"猫描|が|鳴嗚|く", "猫が鳴く"},
       {"ア|プ|リ|ケ|一ー|シ|ヨョ|ン|ソ|フ|卜ト", "アプリケーションソフト"},
       {"", ""}},
      [&](const std::string& positions) { return analyzer.choose(candidates_of(positions)).text; });
}

TEST(Candidates, BothTheChoiceAndTheFirstGuessAreFound) {
  Collection collection({});
  EXPECT_EQ(collection.generator.index_candidates(candidates_of("東|亰京|の|夭天|気")),
            "東京の天気");
  collection.database.add_document(collection.generator.get_document());
  expect_each({{"\"東京の天気\"", "0"}, {"亰", "0"}, {"大阪", ""}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST(Candidates, TheMachineFindsTheWordsOfEveryMix) {
  const std::unique_ptr<WordFinder> finder = make_finder({}, Language::japanese, Vocabulary::tuned);
  const ocr::ExtractionMachine machine(*finder);
  const std::array<std::u32string, 2> guesses = {U"コミュニケーションを", U"ゴ三ユニグ一ツヨソと"};
  ocr::CodeRows rows(2, guesses[0].size());
  for (std::size_t at = 0; at < rows.size(); ++at) {
    for (std::size_t row = 0; row < 2; ++row)
      rows.at(row, at) = at == 3 && row == 1
                             ? ocr::CodeRows::kNoCode
                             : finder->lexicon().code_of(guesses[(row + at) % 2][at]);
  }
  std::set<std::pair<std::uint32_t, const Entry*>> extracted;
  machine.extract(rows, [&](std::uint32_t begin, auto /*codes*/, std::span<const Entry> entries) {
    for (const Entry& entry : entries) extracted.emplace(begin, &entry);
  });

  std::set<std::pair<std::uint32_t, const Entry*>> expected;
  std::vector<Word> words;
  for (unsigned mix = 0; mix < 1U << rows.size(); ++mix) {
    std::u32string text;
    for (std::size_t at = 0; at < rows.size(); ++at) text += guesses[mix >> at & 1][at];
    finder->all_words(text, words);
    for (const Word& word : words) {
      if (word.origin == Origin::dictionary) expected.emplace(word.begin, word.entry);
    }
  }
  EXPECT_EQ(extracted, expected);
}

TEST(Candidates, TheVectorComparisonEqualsItsPortableTwin) {
  Random random(15);
  ocr::CodeRows rows(3, 40);
  for (std::size_t at = 0; at < 3 * rows.size(); ++at)
    rows.at(at % 3, at / 3) = static_cast<std::uint16_t>(1 + random.below(3));
  std::array<int, 2> outcomes{};
  for (int round = 0; round < 3000; ++round) {
    ocr::KeyChunk chunk{};
    for (std::size_t lane = 1 + random.below(8); lane-- > 0;)
      chunk[lane] = static_cast<std::uint16_t>(1 + random.below(3));
    const std::size_t position = random.below(40);
    ASSERT_EQ(ocr::matches(chunk, rows, position), ocr::matches_portably(chunk, rows, position));
    ++outcomes[ocr::matches(chunk, rows, position) ? 1 : 0];
  }
  EXPECT_GT(std::ranges::min(outcomes), 100);
}

}  // namespace
}  // namespace hanwa::test
