// Programs that were written for Xapian's own classes: their handlers, and their old documents.
#include <hanwa/database.h>
#include <hanwa/drop_in.h>

#include "database/stock_documents.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

template <class Own, class Xapians>
void expect_caught_as_both(const std::function<void()>& action) {
  EXPECT_THROW(action(), Own);
  EXPECT_THROW(action(), Xapians);
}

TEST(DropIn, EachErrorIsOneOfXapiansToo) {
  Options lost;
  lost.korean.dictionary = "/no/such.dict";
  expect_caught_as_both<DictionaryError, Xapian::FeatureUnavailableError>(
      [&] { drop_in::TermGenerator(lost).index_text("학교에"); });
  expect_caught_as_both<Error, Xapian::InvalidArgumentError>(
      [] { drop_in::TermGenerator().index_text_without_positions("a", 1, std::string(240, 'X')); });
  expect_caught_as_both<QueryError, Xapian::QueryParserError>(
      [] { drop_in::QueryParser().parse_query("가" + std::string(20'000, 'a')); });

  Collection newer({"猫"});
  newer.database.set_metadata("hanwa:term-format", "99");
  expect_caught_as_both<DatabaseError, Xapian::DatabaseError>(
      [&] { drop_in::QueryParser().set_database(newer.database); });
  expect_caught_as_both<DatabaseError, Xapian::DatabaseError>(
      [&] { drop_in::TermGenerator().set_database(newer.database); });
}

TEST(DropIn, TheOrdinaryClassesThrowOnlyTheirOwnErrors) {
  try {
    QueryParser().parse_query(std::string(20'000, 'a'));
    ADD_FAILURE() << "nothing was thrown";
  } catch (const Error& error) {
    EXPECT_EQ(dynamic_cast<const Xapian::Error*>(&error), nullptr);
  }
}

TEST(DropIn, ALongQueryInAsciiIsXapians) {
  std::string query = "w";
  for (int i = 0; i < 3000; ++i) query += " OR w" + std::to_string(i);
  EXPECT_EQ(drop_in::QueryParser().parse_query(query).get_description(),
            Xapian::QueryParser().parse_query(query).get_description());
}

class StockAndOwnDocuments : public ::testing::Test {
 protected:
  template <class Generator>
  void add(Generator generator, const std::vector<std::string>& texts, const char* prefix = "") {
    for (const std::string& text : texts) {
      generator.set_document(Xapian::Document());
      generator.index_text(text, 1, prefix);
      database.add_document(generator.get_document());
    }
  }

  /// The numbers of the documents that match.
  std::string find(const std::string& query) const {
    drop_in::QueryParser parser;
    parser.set_database(database);
    parser.set_default_op(Xapian::Query::OP_AND);
    parser.add_prefix("title", "S");
    Xapian::Enquire enquire(database);
    enquire.set_weighting_scheme(Xapian::BoolWeight());
    enquire.set_query(parser.parse_query(query, kAllSyntax));
    std::vector<std::string> numbers;
    for (const Xapian::docid number : enquire.get_mset(0, 100))
      numbers.push_back(std::to_string(number));
    return join(numbers, " ");
  }

  Xapian::WritableDatabase database = memory_database();
};

TEST_F(StockAndOwnDocuments, AreBothFoundByTheirWords) {
  add(Xapian::TermGenerator(),
      {"京都で手紙を書いた", "東京都の天気 weather", "추운 날 학교에 갔다", "생명보험을 들었다"});
  add(Xapian::TermGenerator(), {"京都の寺"}, "S");
  drop_in::TermGenerator own;
  own.set_database(database);
  add(own, {"京都へ行く", "학교를 떠났다"});
  EXPECT_TRUE(recorded_options(database).has_value());
  expect_each({{"京都", "1 6"},
               {"書く", "1"},
               {"京都で手紙を書いた", "1"},
               {"京都 -手紙", "6"},
               {"title:京都", "5"},
               {"\"手紙を書いた\"", "1"},
               {"\"手紙が\"", ""},
               {"天気 weather", "2"},
               {"학교", "3 7"},
               {"학교에", "3 7"},
               {"춥다", "3"},
               {"보험", "4"},
               {"생명*", "4"},
               {"\"날 학교\"", "3"},
               {"\"학교 날\"", ""}},
              [&](const std::string& query) { return find(query); });
}

TEST_F(StockAndOwnDocuments, OfNgramsAreFoundByTheirCharacters) {
  Xapian::TermGenerator ngrams;
  ngrams.set_flags(Xapian::TermGenerator::FLAG_CJK_NGRAM);
  add(ngrams, {"図書館で読む", "書を図る館"});
  add(drop_in::TermGenerator(), {"図書館へ行く"});
  EXPECT_EQ(find("図書館"), "1 3");
}

TEST_F(StockAndOwnDocuments, AreCountedIfTheyHaveWords) {
  Xapian::Document folder;
  folder.add_boolean_term("XDIRECTORYcur");
  database.add_document(folder);
  add(TermGenerator(), {"猫"});
  EXPECT_EQ(count_stock_documents(database), 0);
  add(Xapian::TermGenerator(), {"犬", "dog"});
  add(TermGenerator(), {"cat"});
  EXPECT_EQ(count_stock_documents(database), 2);
  EXPECT_EQ(count_stock_documents(database, 1), 1);
}

TEST_F(StockAndOwnDocuments, DoNotLetAnotherConfigurationIn) {
  add(drop_in::TermGenerator(), {"猫"});
  Options other;
  other.korean.stop_words = {"학교"};
  EXPECT_THAT(error_of([&] { drop_in::TermGenerator(other).set_database(database); }),
              HasSubstr("another configuration"));
}

}  // namespace
}  // namespace hanwa::test
