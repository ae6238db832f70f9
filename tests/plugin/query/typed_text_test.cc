// What is typed reaches filters, processors, stoppers and corrections, and punctuation parts words.
#include <hanwa/config.h>

#include "cli/command_fixture.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

struct Echo : Xapian::FieldProcessor {
  Xapian::Query operator()(const std::string& value) override { return {'<' + value + '>'}; }
};

void expect_matches(Collection& collection, const Cases& cases, unsigned flags = kAllSyntax) {
  expect_each(cases, [&](const std::string& query) { return collection.find(query, flags); });
}

std::string terms_in(const Xapian::Query& query) {
  return join(std::set<std::string>(query.get_terms_begin(), query.get_terms_end()), " ");
}

std::string stoplist_of(const QueryParser& parser) {
  return join(std::vector<std::string>(parser.stoplist_begin(), QueryParser::stoplist_end()), " ");
}

using QueryCommand = CommandFixture;

TEST_F(QueryCommand, AnIdIsFoundAsItIsTyped) {
  const std::vector<std::string> names = {
      "資料（最終）.txt", "資料(最終).txt", "report(1)案.txt", "1）案内.txt", "「資料」.txt",
      "ＡＢＣ－１ー",     "資料..2",        "보고서~최종*",    "a(1)(2).txt", "a...b"};
  std::string records;
  for (const std::string& name : names) records += R"({"text": "猫", "id": ")" + name + "\"}\n";
  ok({"index", "db", "-", "--format", "jsonl"}, records);
  for (const std::string& name : names) {
    for (const std::string& query : {"id:" + name, "猫 (id:" + name + ")", "id:\"" + name + '"'}) {
      EXPECT_THAT(ok({"search", "db", "--format", "jsonl", query}), HasSubstr('"' + name + '"'))
          << query;
      EXPECT_EQ(ranked_ids({query}).size(), 1) << query;
    }
  }
}

TEST_F(QueryCommand, ABatchGoesOnAfterUnreadableQueries) {
  write("site.json", R"({"fields": {"size": {"type": "number"}}})");
  ok({"index", "db", "-", "--format", "jsonl", "--config", "site.json"},
     R"({"id": "1", "text": "서울", "size": 3})");
  std::string queries;
  for (const std::string text :
       {"좋다 1..2", "size:...", "+size:...", "서울 -size:x", "+size:서울"})
    queries += R"({"text": ")" + text + "\"}\n";
  const Outcome outcome = hanwa({"search", "db", "--queries", "-", "--format", "trec"},
                                repeated(queries, 50) + R"({"id": "last", "text": "서울"})");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(split_lines(outcome.err).size(), 250);
  EXPECT_THAT(outcome.out, testing::StartsWith("last Q0 1 "));
}

TEST(TypedText, WhatAProcessorThrowsComesOutAndTheParserGoesOn) {
  struct Refuser : Xapian::FieldProcessor {
    Xapian::Query operator()(const std::string& value) override { throw QueryError("no " + value); }
  } refuser;
  QueryParser parser;
  parser.add_prefix("own", &refuser);
  parser.add_boolean_prefix("tag", &refuser);
  for (const char* query : {"tag:猫", "+tag:猫", "犬 -tag:猫", "犬 own:(猫 魚)", "tag:猫 AND"}) {
    EXPECT_EQ(error_of([&] { parser.parse_query(query); }), "no 猫");
    EXPECT_EQ(terms_in(parser.parse_query("\"犬\"")), "犬");
  }
}

TEST(TypedText, AFilterValueKeepsEveryCharacter) {
  QueryParser parser;
  parser.add_boolean_prefix("tag", "K");
  expect_each({{"tag:資料（最終）", "K資料（最終）"},
               {"（tag:資料（最終））", "K資料（最終）"},
               {"（tag:資料）", "K資料"},
               {"tag:a(1)", "Ka(1"},
               {"tag：ｶﾀｶﾅ", "Kｶﾀｶﾅ"},
               {"tag:「日本 の\"本」", "K日本 の\"本"},
               {"tag:\"a“b＂ \"\"c\"", "Ka“b＂ \"c"}},
              [&](const std::string& query) { return terms_in(parser.parse_query(query)); });
}

TEST(TypedText, AFieldProcessorGetsTheWords) {
  QueryParser parser;
  parser.add_prefix("own", std::make_unique<Echo>().release()->release());
  parser.add_prefix("", std::make_unique<Echo>().release()->release());
  expect_each({{"own:사과", "<사과>"},
               {"own:(사과를 OR 東京)", "<東京> <사과를>"},
               {"USB케이블", "<usb케이블>"}},
              [&](const std::string& query) { return terms_in(parser.parse_query(query)); });
}

TEST(TypedText, ARangeProcessorGetsTheSpellingThatItTakes) {
  Xapian::NumberRangeProcessor wide(0, "￥");
  Xapian::NumberRangeProcessor narrow(1, "₩");
  Xapian::RangeProcessor names(2, "名前:");
  QueryParser parser;
  for (Xapian::RangeProcessor* processor :
       std::array<Xapian::RangeProcessor*, 3>{&wide, &narrow, &names})
    parser.add_rangeprocessor(processor);
  const auto expect_range = [&](const std::string& query, Xapian::valueno slot,
                                const std::string& first, const std::string& last) {
    const Xapian::Query range(Xapian::Query::OP_VALUE_RANGE, slot, first, last);
    EXPECT_EQ(parser.parse_query(query).get_description(), range.get_description());
  };
  const std::string low = Xapian::sortable_serialise(100);
  const std::string high = Xapian::sortable_serialise(200);
  expect_range("￥100..200", 0, low, high);
  expect_range("￥１００．．２００", 0, low, high);
  expect_range("￦100..200", 1, low, high);
  expect_range("名前:ｱ..ﾝー", 2, "ｱ", "ﾝー");
  EXPECT_THROW(parser.parse_query("100円..200円"), Xapian::QueryParserError);
  for (const char* text : {"좋다...", "좋다..진짜", "3개...진짜", "...좋다", "좋다,a..b"})
    EXPECT_FALSE(parser.parse_query(text).empty()) << text;
}

TEST(TypedText, DotsThatMakeNoRangePartWordsInAnyScript) {
  Collection collection({"what wait", "wait", "좋다 ok", "3 1"});
  Xapian::NumberRangeProcessor sizes(0, "size:");
  collection.parser.add_rangeprocessor(&sizes);
  collection.parser.add_prefix("body", "");
  expect_matches(collection, {{"wait...what", "0"},
                              {"wait..what", "0"},
                              {"wait...", "0 1"},
                              {"...wait", "0 1"},
                              {"../wait", "0 1"},
                              {"(wait..) -what...", "1"},
                              {"body:wait...what", "0"},
                              {"ok...좋다", "2"},
                              {"1...3", "3"}});
  for (const char* query : {"1..3", "sise:a..b"})
    EXPECT_THROW(collection.find(query), Xapian::QueryParserError) << query;
  Xapian::RangeProcessor any(1);
  collection.parser.add_rangeprocessor(&any);
  EXPECT_EQ(collection.parser.parse_query("a..b").get_type(), Xapian::Query::OP_VALUE_RANGE);
}

TEST(TypedText, AStopWordIsLeftOutOnlyWhereXapianLeavesItOut) {
  Collection collection({"猫と犬", "犬", "猫", "猫の餌", "餌"});
  Xapian::SimpleStopper stopper;
  stopper.add("猫");
  collection.parser.set_stopper(&stopper);
  expect_matches(collection, {{"猫 AND 犬", "0"},
                              {"+猫 犬", "0"},
                              {"犬 -猫", "1"},
                              {"猫", "0 2 3"},
                              {"猫の餌", "3 4"},
                              {"猫が 犬", "0 1"}});
  EXPECT_EQ(stoplist_of(collection.parser), "猫が");
  collection.find("餌 猫", kAllSyntax | QueryParser::FLAG_ACCUMULATE);
  EXPECT_EQ(stoplist_of(collection.parser), "猫が 猫");
}

TEST(TypedText, PunctuationPartsWordsUnlessItBelongsToOne) {
  Collection collection({"사과", "버스", "사과 버스", "C++를 배운다", "C를 배운다", "1,000원",
                         "경제(經濟)를 본다", "1~2개", "2개와 1", "은 시세"});
  collection.parser.set_default_op(Xapian::Query::OP_OR);
  expect_matches(collection, {{"사과,버스", "0 1 2"},
                              {"사과、버스", "0 1 2"},
                              {"사과(버스)", "0 1 2"},
                              {"사과(버스) NOT 버스", "0"},
                              {"사과-버스", "2"},
                              {"사과.버스", "2"},
                              {"버스.사과", ""},
                              {"C++를", "3"},
                              {"1,000원", "5"},
                              {"경제(經濟)를", "6"},
                              {"1~2개", "7"},
                              {"'버스'는", "1 2"}});
}

TEST(TypedText, SynonymsOfSeveralWordsAndCorrections) {
  const Scratch scratch;
  Collection collection({}, {}, Xapian::WritableDatabase(scratch.path("db")));
  collection.generator.set_flags(TermGenerator::FLAG_SPELLING);
  for (const std::string text : {"텔레비전", "바보 상자", "東大", "kitten"}) collection.add(text);
  collection.database.add_synonym("바보 상자", "텔레비전");
  collection.database.add_synonym("東京 大学", "東大");
  collection.database.commit();
  expect_matches(collection,
                 {{"바보 상자", "0 1"},
                  {"바보 상자를", "0 1"},
                  {"바보 AND 상자", "1"},
                  {"東京 大学", "2"},
                  {"東京大学", "2"}},
                 kAllSyntax | QueryParser::FLAG_AUTO_MULTIWORD_SYNONYMS);
  expect_each({{"상자(텔레비젼)... kiten", "상자(텔레비전)... kitten"},
               {"~텔레비젼 \"상자\" 상*", "~텔레비전 \"상자\" 상*"}},
              [&](const std::string& query) {
                collection.find(query, kAllSyntax | QueryParser::FLAG_SYNONYM |
                                           QueryParser::FLAG_SPELLING_CORRECTION);
                return collection.parser.get_corrected_query_string();
              });
}

TEST(TypedText, APositionalDefaultOperatorReachesIntoBrackets) {
  Collection collection({"사과 버스", "사과 학교", "학교 사과"});
  collection.parser.set_default_op(Xapian::Query::OP_PHRASE);
  expect_matches(collection, {{"사과 (버스 OR 학교)", "0 1"}});
}

TEST(TypedText, NoPlaceholderComesOutAndEveryRefusalIsAQueryError) {
  const Scratch scratch;
  Collection collection({}, parse_config(R"({"synonyms": ["tv, 텔레비전"]})"),
                        Xapian::WritableDatabase(scratch.path("db")));
  collection.generator.set_flags(TermGenerator::FLAG_SPELLING);
  collection.add("사과 버스 猫 kitten 텔레비전");
  collection.database.add_synonym("사과 猫", "버스");
  collection.database.commit();
  Echo echo;
  Xapian::RangeProcessor range(0, "by:");
  Xapian::SimpleStopper stopper;
  stopper.add("猫");
  QueryParser& parser = collection.parser;
  parser.add_prefix("title", "S");
  parser.add_prefix("title", "T");
  parser.add_prefix("own", &echo);
  parser.add_boolean_prefix("tag", &echo);
  parser.add_rangeprocessor(&range);
  parser.set_stopper(&stopper);
  parser.set_stemmer(Xapian::Stem("english"));
  Random random(24);
  for (int round = 0; round < 4000; ++round) {
    const std::string query = random.text_of(
        "사과|사과|猫|を|tv|kiten|1|😀| | | "
        "|(|)|（|）|\"|「|」|+|-|ー|~|*|,|.|..|...|:|'|#|\x01|\xFF|"
        " AND | NOT | NEAR |title:|own:|tag:|by:",
        1 + random.below(8));
    parser.set_stemming_strategy(static_cast<QueryParser::stem_strategy>(round % 5));
    const auto flags = static_cast<unsigned>(random.below(2048) | random.below(8));
    std::string said;
    try {
      const Xapian::Query parsed = parser.parse_query(query, flags);
      collection.find(parsed);
      said = parsed.get_description() + parser.get_corrected_query_string() + stoplist_of(parser);
    } catch (const Xapian::QueryParserError& error) {
      said = error.get_msg();
    } catch (const Xapian::Error& error) {
      FAIL() << query << " with flags " << flags << ": " << error.get_description();
    }
    // The stand-ins for hidden syntax start with these two bytes.
    ASSERT_THAT(said, testing::Not(testing::AnyOf(HasSubstr("qzq"), HasSubstr("\xEF\xB7"))))
        << query << " with flags " << flags;
  }
}

}  // namespace
}  // namespace hanwa::test
