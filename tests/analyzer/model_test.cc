// Equal options share one compiled model, and an analysed block stands by itself.
#include "segment/model.h"

#include <hanwa/highlighter.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <thread>

#include "database/marker.h"
#include "database/recorded_model.h"
#include "segment/tokens.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "support/tiny_dictionary.h"
#include "terms/term_maker.h"

namespace hanwa::test {
namespace {

Options with_korean_word(const std::string& surface) {
  Options options;
  options.korean.user_words = {{.surface = surface}};
  return options;
}

TEST(Models, AreOneForEqualOptions) {
  const auto model = Model::of(with_korean_word("가온누리"));
  EXPECT_EQ(Model::of(with_korean_word("가온누리")), model);
  EXPECT_NE(Model::of(with_korean_word("가온누림")), model);
  EXPECT_NE(Model::of({}, Vocabulary::raw), Model::of({.normalize = no_normalization()}));
  EXPECT_EQ(&marker_term(*model), &marker_term(*model));
}

TEST(Models, AreSharedByThePublicClasses) {
  const Options options = with_korean_word("나래울");
  const auto model = Model::of(options);
  auto holders = model.use_count();
  const auto has_more_holders = [&] {
    const auto before = std::exchange(holders, model.use_count());
    return holders > before;
  };
  const Analyzer analyzer(options);
  EXPECT_TRUE(has_more_holders());
  const Highlighter highlighter(options);
  EXPECT_TRUE(has_more_holders());
  const QueryParser parser(options);
  EXPECT_TRUE(has_more_holders());
  TermGenerator generator(options);
  EXPECT_TRUE(has_more_holders());

  const Xapian::WritableDatabase database(std::string(), Xapian::DB_BACKEND_INMEMORY);
  generator.set_database(database);
  EXPECT_EQ(recorded_model(database), model);
  QueryParser from_database;
  from_database.set_database(database);
  EXPECT_TRUE(has_more_holders());
}

TEST(Models, LastWhileHeldAndForALittleLonger) {
  const auto held = Model::of(with_korean_word("다솜길"));
  const std::weak_ptr<const Model> released = Model::of(with_korean_word("라온길"));
  EXPECT_FALSE(released.expired());
  for (int i = 0; i < 20; ++i) Model::of(with_korean_word("길" + std::to_string(i)));
  EXPECT_TRUE(released.expired());
  EXPECT_EQ(Model::of(with_korean_word("다솜길")), held);
}

TEST(Models, AreMadeAgainWhenADictionaryIsReplacedOrRemoved) {
  const Scratch scratch;
  Options options;
  options.japanese.dictionary = build_tiny_dictionary(scratch, "tiny");
  Analyzer first(options);
  const std::vector<Token> tokens = first.analyze("くるま");
  const auto model = Model::of(options);

  const std::filesystem::path path = options.japanese.dictionary;
  last_write_time(path, last_write_time(path) + std::chrono::hours(1));
  EXPECT_NE(Model::of(options), model);
  EXPECT_EQ(Analyzer(options).analyze("くるま"), tokens);

  std::filesystem::remove(path);
  Analyzer late(options);
  EXPECT_THAT(error_of([&] { late.analyze("くるま"); }), HasSubstr("no such dictionary"));
  EXPECT_EQ(first.analyze("くるま"), tokens);
}

TEST(Models, ReportABadUserWordEachTimeAndOnlyInItsLanguage) {
  Options options;
  options.korean.user_words = {{.surface = "abc", .pos = "verb"}};
  for (int round = 0; round < 2; ++round) {
    EXPECT_THAT(error_of([&] { bases_of("학교", options); }), HasSubstr("user word \"abc\""));
    EXPECT_EQ(bases_of("ねこ", options), "ねこ");
  }
}

TEST(Models, KeepEachObjectsLanguageToItself) {
  Analyzer korean;
  Analyzer automatic;
  korean.set_language(Language::korean);
  EXPECT_EQ(korean.analyze("學校").at(0).reading, "학교");
  EXPECT_EQ(automatic.analyze("學校").at(0).reading, "ガッコウ");
}

TEST(Models, AreCompiledOnceAmongThreads) {
  const Options options = with_korean_word("마루한별");
  std::array<const LanguageModel*, 4> compiled{};
  std::array<std::string, compiled.size()> terms;
  std::vector<std::thread> threads;
  threads.reserve(compiled.size());
  for (std::size_t i = 0; i < compiled.size(); ++i) {
    threads.emplace_back([&, i] {
      terms[i] = terms_of("마루한별에서 東京へ", options);
      compiled[i] = &Model::of(options)->language(Language::korean);
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_THAT(compiled, ::testing::Each(compiled[0]));
  EXPECT_THAT(terms, ::testing::Each(HasSubstr("마루한별@0-12")));
}

TEST(AnalyzedBlocks, GiveTheSameWhateverIsAnalysedLater) {
  TermMaker maker(with_korean_word("에서"));
  const auto results_of = [&](const AnalyzedBlock& block) {
    std::vector<std::string> terms;
    maker.start_text();
    maker.add_block(block, [&](const Term& term) { terms.emplace_back(term.text); });
    return std::pair(terms, tokens_of(maker.segmenter(), block));
  };
  Random random(31);
  AnalyzedBlock spent;
  for (int round = 0; round < 100; ++round) {
    const std::string text = random.scraps(round % 2 == 0 ? "ko" : "ja", 2) + random.nasty_text(4);
    const std::string later = random.scraps(round % 3 == 0 ? "ko" : "ja", 3);
    const AnalyzedBlock block = maker.analyze({text});
    const auto expected = results_of(block);
    spent = maker.analyze({later}, std::move(spent));
    ASSERT_EQ(results_of(block), expected) << text;
    spent = maker.analyze({text}, std::move(spent));
    ASSERT_EQ(results_of(spent), expected) << text;
  }
}

}  // namespace
}  // namespace hanwa::test
