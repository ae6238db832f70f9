// What 0.2.0 stored and offered. The files in release-0.2.0/ are never made again.
#include <hanwa/config.h>
#include <hanwa/converters.h>
#include <hanwa/database.h>
#include <hanwa/drop_in.h>
#include <hanwa/indexer.h>
#include <hanwa/terms.h>

#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

class Release020Promises : public CommandFixture {
 protected:
  void SetUp() override {
    std::filesystem::copy(source_path("tests/promises/release-0.2.0"), path(),
                          std::filesystem::copy_options::recursive);
    ASSERT_EQ(shell("tar xzf databases.tar.gz && gunzip *.dict.gz").status, 0);
  }

  void expect_all_documents() const {
    expect_each({{"샴푸", "k1"},
                 {"3070", "k1"},
                 {"킹받다", "k1"},
                 {"brand:농심 price:1000..", "k1"},
                 {"냉장고", "k2"},
                 {"50%", "k2"},
                 {"大阪", "j1"},
                 {"\"国際空港へ\"", "j1"},
                 {"引越す", "j1"},
                 {"runs", "e1"},
                 {"date:2024..2024", "k2 office/letter.eml"},
                 {"title:見積書 author:sales to:support 書く", "office/letter.eml"},
                 {"먹다", "office/lunch.memo"},
                 {"고양이", "office/cat.note"}},
                [&](const std::string& query) { return ids(query); });
    EXPECT_THAT(ok({"search", "db", "먹다", "--format", "jsonl"}), HasSubstr("김밥을 먹었다."));
    const Options recorded = recorded_options(open_database(path("db"))).value_or(Options{});
    EXPECT_EQ(recorded.ranking, (Ranking{.k1 = 1.2, .b = 0.75}));
    EXPECT_EQ(recorded.stemmer, "english");
    EXPECT_TRUE(recorded.variants);
  }
};

TEST_F(Release020Promises, TheLoadersShardsAreSearchedAddedToAndRebuilt) {
  expect_all_documents();
  ok({"index", "db", "-", "--config", "config.json", "--no-bulk-load"},
     R"({"id": "new", "text": "강아지"})");
  EXPECT_EQ(ids("강아지"), "new");
  for (const char* flag : {"--threads=2", "-X"}) {
    ok({"reindex", "db", flag});
    expect_all_documents();
  }
}

TEST_F(Release020Promises, TheConfigurationLoadsWithItsConverters) {
  std::filesystem::remove_all(path("db"));
  ok({"index", "db", "office", "--config", "config.json"});
  expect_all_documents();

  IndexerSettings settings;
  settings.bulk_load = false;
  settings.converters = load_converters(path("config.json"), "UTF-8");
  const auto note = std::ranges::find(settings.converters, ".note", &Converter::extension);
  ASSERT_NE(note, settings.converters.end());
  EXPECT_EQ(note->command, std::vector<std::string>{"cat"});
  EXPECT_EQ(note->time_limit, std::chrono::seconds(30));
  write("office/picture.jpg", "x");
  const IndexReport report = Indexer(path("other"), load_config(path("config.json")), settings)
                                 .add_files({path("office")});
  EXPECT_EQ(report.document_count, 7);
  EXPECT_EQ(report.passed_over.at(".jpg"), 1);
}

/// Stock Xapian indexed its first document, and a program under `hanwa exec` the second.
TEST_F(Release020Promises, AnUnmodifiedProgramsDatabaseIsSearchedAndAddedTo) {
  Xapian::WritableDatabase database(path("program-db"), Xapian::DB_OPEN);
  drop_in::TermGenerator generator;
  generator.set_database(database);
  generator.index_text("학교에서 놀았다");
  database.add_document(generator.get_document());
  Xapian::Document by_hand;
  for (const IndexTerm& found : index_terms("학교는 멀다", Options{}, "")) {
    by_hand.add_term(found.term, found.wdf_inc);
    if (found.position > 0) by_hand.add_posting(found.term, found.position, 0);
    EXPECT_TRUE(found.term != "학교" || (found.start == 0 && found.end == 6));
  }
  database.add_document(by_hand);

  drop_in::QueryParser parser;
  parser.set_database(database);
  for (const auto& [text, count] : std::map<std::string, unsigned>{{"학교", 4}, {"먹다", 1}}) {
    Xapian::Enquire enquire(database);
    enquire.set_query(parser.parse_query(text));
    EXPECT_EQ(enquire.get_mset(0, 10).size(), count) << text;
  }
  EXPECT_TRUE(ExpandDecider()("학교"));
  EXPECT_FALSE(ExpandDecider()("-에"));
  EXPECT_THROW(with_xapian_errors([] { return parse_config("{"); }), Xapian::InvalidArgumentError);
}

/// Both are compiled from a few made-up words.
TEST_F(Release020Promises, DictionariesKeepTheirSpellingsLoanwordsAndHanja) {
  std::filesystem::remove_all(path("db"));
  write("tiny.json",
        R"({"ja": {"dictionary": "tiny-ja.dict"}, "ko": {"dictionary": "tiny-ko.dict"}})");
  ok({"index", "db", "-", "--config", "tiny.json"}, R"({"id": "spelling", "text": "ねこに"}
{"id": "loanword", "text": "アプリストアに"}
{"id": "hanja", "text": "金浦", "lang": "ko"})");
  expect_each({{"猫", "spelling"}, {"アプリ", "loanword"}, {"김포", "hanja"}},
              [&](const std::string& query) { return ids(query); });
}

TEST_F(Release020Promises, EachNewFlagIsKeptAndIsInTheManPage) {
  std::string man_page = read_file(source_path("docs/hanwa.1"));
  std::erase(man_page, '\\');
  for (const auto& [command, flags] : Cases{{"index", "-X --no-bulk-load"},
                                            {"reindex", "-X --no-bulk-load"},
                                            {"search", "-r --relax -F --facet -w --weight"},
                                            {"exec", "--lang --config --encoding"},
                                            {"recoll", "--lang --config --encoding --indexing"},
                                            {"dict build", "-U --unidic -H --hanja"}}) {
    const std::string help = shell("$H " + command + " --help").out;
    EXPECT_THAT(man_page, HasSubstr("hanwa " + command));
    for (const std::string_view flag : split_words(flags)) {
      EXPECT_THAT(help, HasSubstr(std::string(flag))) << command;
      EXPECT_THAT(man_page, HasSubstr(std::string(flag)));
    }
  }
}

}  // namespace
}  // namespace hanwa::test
