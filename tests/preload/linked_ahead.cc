// A program that knows only Xapian, and is linked with the preload library ahead of it.
#include <gmock/gmock.h>
#include <xapian.h>

#include <future>

namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using ::testing::Not;
using ::testing::UnorderedElementsAre;
using Strings = std::vector<std::string>;

Strings terms_in(const Xapian::Document& document) {
  return {document.termlist_begin(), document.termlist_end()};
}

class LinkedAhead : public ::testing::Test {
 protected:
  void SetUp() override {
    Xapian::TermGenerator generator;
    generator.set_stemmer(Xapian::Stem("en"));
    for (const char* text : {"학교에 갔다", "京都で手紙を書いた", "東京都 running"}) {
      generator.set_document(Xapian::Document());
      generator.index_text(text);
      database.add_document(generator.get_document());
    }
    parser.set_database(database);
    parser.set_stemmer(Xapian::Stem("en"));
  }

  Xapian::MSet search(const std::string& query) {
    enquire.set_query(parser.parse_query(query));
    return enquire.get_mset(0, 10);
  }

  std::vector<Xapian::docid> find(const std::string& query) {
    const Xapian::MSet hits = search(query);
    return {hits.begin(), hits.end()};
  }

  Xapian::WritableDatabase database{std::string(), Xapian::DB_BACKEND_INMEMORY};
  Xapian::QueryParser parser;
  Xapian::Enquire enquire{database};
};

TEST_F(LinkedAhead, FindsWords) {
  EXPECT_THAT(find("학교"), ElementsAre(1));
  EXPECT_THAT(find("京都 AND 書く"), ElementsAre(2));
  EXPECT_THAT(find("runs"), ElementsAre(3));
  EXPECT_THAT(database.get_metadata("hanwa:config"), HasSubstr("version"));
}

TEST_F(LinkedAhead, BytesThatAreNotUtf8AreLatin1) {
  Xapian::TermGenerator generator;
  generator.index_text("t\xe9st");
  EXPECT_THAT(terms_in(generator.get_document()), Contains("tést"));
  EXPECT_EQ(parser.parse_query("T\xe9st").get_description(), "Query(tést@1)");
}

TEST_F(LinkedAhead, CopiesShareTheirStateAndOutliveTheOriginal) {
  auto original = std::make_unique<Xapian::TermGenerator>();
  Xapian::TermGenerator copy = *original;
  original->set_termpos(40);
  original.reset();
  Xapian::TermGenerator moved;
  moved.set_termpos(7);
  moved = std::move(copy);
  moved.increase_termpos(10);
  moved.index_text("학교에");
  EXPECT_EQ(moved.get_termpos(), 52);
  EXPECT_THAT(terms_in(moved.get_document()), Contains("학교"));

  Xapian::QueryParser other = parser;
  other.set_default_op(Xapian::Query::OP_AND);
  EXPECT_EQ(parser.get_default_op(), Xapian::Query::OP_AND);
  other = Xapian::QueryParser();
  EXPECT_EQ(other.get_default_op(), Xapian::Query::OP_OR);
}

TEST_F(LinkedAhead, WhatWasReleasedGoesWithTheLastCopy) {
  struct Stopper : Xapian::SimpleStopper {
    std::shared_ptr<int> life = std::make_shared<int>();
  };
  auto stopper = std::make_unique<Stopper>();
  const std::weak_ptr<int> life = stopper->life;
  stopper->add("the");
  parser.set_stopper(stopper.release()->release());
  parser.parse_query("the 학교");
  EXPECT_THAT(Strings(parser.stoplist_begin(), parser.stoplist_end()), ElementsAre("the"));
  EXPECT_FALSE(life.expired());
  parser = Xapian::QueryParser();
  EXPECT_TRUE(life.expired());
}

TEST_F(LinkedAhead, AFieldProcessorMayMakeAParser) {
  struct Subquery : Xapian::FieldProcessor {
    Xapian::Query operator()(const std::string& text) override {
      return Xapian::QueryParser().parse_query(text);
    }
  } subquery;
  parser.add_prefix("any", &subquery);
  parser.add_boolean_prefix("only", &subquery);
  EXPECT_THAT(find("any:학교를"), ElementsAre(1));
  EXPECT_THAT(find("only:書いて"), ElementsAre(2));
}

TEST_F(LinkedAhead, SnippetsMarkWordsAndEscapeTheRest) {
  const Xapian::MSet school = search("학교 OR runs");
  EXPECT_EQ(school.snippet("he was running", 500, Xapian::Stem("en")), "he was <b>running</b>");
  const Xapian::MSet phrase = search("\"手紙を\"");
  EXPECT_EQ(school.snippet("<학교에> & running", 500, Xapian::Stem("en")),
            "&lt;<b>학교</b>에&gt; &amp; <b>running</b>");
  EXPECT_EQ(phrase.snippet("手紙が来た。手紙を書く。"), "手紙が来た。<b>手紙を</b>書く。");
  EXPECT_EQ(
      school.snippet("하나 둘 셋 넷 학교에 다섯 여섯 일곱", 20, Xapian::Stem(), 0, "[", "]", "~"),
      "~넷 [학교]에 다섯~");
  EXPECT_EQ(school.snippet("바다", 500, Xapian::Stem(), Xapian::MSet::SNIPPET_EMPTY_WITHOUT_MATCH),
            "");
}

TEST_F(LinkedAhead, InternalTermsAreNotShown) {
  const Xapian::Query query = parser.parse_query("\"학교에\"");
  EXPECT_THAT(Strings(query.get_terms_begin(), query.get_terms_end()), IsSupersetOf({"학교"}));
  EXPECT_THAT(Strings(query.get_terms_begin(), query.get_terms_end()), Not(Contains("-에")));
  EXPECT_THAT(find("\"학교에\""), ElementsAre(1));

  Xapian::RSet relevant;
  relevant.add_document(1);
  const Strings unwanted = {"가다"};
  const Xapian::ExpandDeciderFilterTerms decider(unwanted.begin(), unwanted.end());
  const Xapian::ESet all = Xapian::Enquire(database).get_eset(20, relevant);
  const Xapian::ESet some = Xapian::Enquire(database).get_eset(20, relevant, &decider);
  EXPECT_THAT(Strings(all.begin(), all.end()), UnorderedElementsAre("학교", "가다"));
  EXPECT_THAT(Strings(some.begin(), some.end()), ElementsAre("학교"));
}

TEST_F(LinkedAhead, ErrorsAreXapians) {
  EXPECT_THROW(parser.parse_query("가" + std::string(20'000, 'a')), Xapian::QueryParserError);
  database.set_metadata("hanwa:term-format", "99");
  EXPECT_THROW(parser.set_database(database), Xapian::DatabaseError);
}

TEST_F(LinkedAhead, ThreadsHaveTheirOwnObjects) {
  const auto index_often = [] {
    Strings terms;
    for (int i = 0; i < 100; ++i) {
      Xapian::TermGenerator generator;
      generator.index_text("학교에 went");
      terms = terms_in(generator.get_document());
    }
    return terms;
  };
  std::future<Strings> other = std::async(std::launch::async, index_often);
  EXPECT_THAT(index_often(), IsSupersetOf({"학교", "went"}));
  EXPECT_THAT(other.get(), IsSupersetOf({"학교", "went"}));
}

}  // namespace
