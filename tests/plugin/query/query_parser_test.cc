// Xapian's query syntax, with Korean and Japanese in it.
#include <hanwa/config.h>

#include "query/combine.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

void expect_finds(Collection& collection, const Cases& cases, unsigned flags = kAllSyntax) {
  expect_each(cases, [&](const std::string& query) { return collection.find(query, flags); });
}

Collection pets() {
  return Collection({"黒い猫が魚を食べた", "犬と猫が庭で遊ぶ", "犬が骨を食べる",
                     "고양이가 생선을 먹었다", "강아지와 고양이", "cats and 犬"});
}

template <class Parser>
std::string parse_with(const std::string& query, unsigned flags, int settings) {
  Xapian::SimpleStopper stopper;
  stopper.add("the");
  Xapian::NumberRangeProcessor prices(0, "$");
  Parser parser;
  parser.set_stemmer(Xapian::Stem("english"));
  parser.set_stemming_strategy(static_cast<typename Parser::stem_strategy>(settings % 5));
  parser.set_stopper(&stopper);
  parser.set_default_op(settings % 2 == 0 ? Xapian::Query::OP_AND : Xapian::Query::OP_OR);
  parser.add_prefix("title", "S");
  parser.add_boolean_prefix("site", "H");
  parser.add_rangeprocessor(&prices);
  try {
    return parser.parse_query(query, flags).get_description();
  } catch (const Xapian::QueryParserError& error) {
    return error.get_msg();
  }
}

TEST(QueryParser, PlainLatinGivesTheStockQuery) {
  Random random(11);
  for (int round = 0; round < 3000; ++round) {
    const std::string query = random.text_of(
        "the|Cats|running|C++|a.b|x| | | | AND | OR | NOT | NEAR/3 "
        "|(|)|+|-|\"|*|~|title:|site:|$1..5|é|:|\t",
        7);
    const unsigned flags = round % 3 == 0   ? kAllSyntax | QueryParser::FLAG_PARTIAL
                           : round % 3 == 1 ? unsigned{QueryParser::FLAG_DEFAULT}
                                            : 0;
    ASSERT_EQ(parse_with<QueryParser>(query, flags, round),
              parse_with<Xapian::QueryParser>(query, flags, round))
        << query;
  }
}

TEST(QueryParser, BooleanOperators) {
  Collection collection = pets();
  expect_finds(collection, {{"犬 猫", "1"},
                            {"犬 AND 食べる", "2"},
                            {"魚 OR 骨 OR 생선", "0 2 3"},
                            {"猫 NOT 犬", "0"},
                            {"猫 XOR 犬", "0 2 5"},
                            {"(魚 OR 骨) AND 犬", "2"},
                            {"+고양이 -먹다", "4"},
                            {"犬 -(骨 OR cats)", "1"},
                            {"NOT 犬", "0 3 4"},
                            {"cats 犬", "5"}});
}

TEST(QueryParser, PhrasesAndNearness) {
  Collection collection = pets();
  expect_finds(collection, {{"\"猫が魚\"", "0"},
                            {"\"猫を魚\"", ""},
                            {"\"犬と猫\" OR \"생선을 먹었다\"", "1 3"},
                            {"猫 -\"黒い猫\"", "1"},
                            {"魚 NEAR/2 猫", "0"},
                            {"魚 NEAR/1 猫", ""},
                            {"猫 ADJ/2 魚", "0"},
                            {"魚 ADJ/2 猫", ""},
                            {"cats NEAR 犬", "5"}});
  Collection compounds({"電気自動車を充電する", "電気を消して自動車を充電する"});
  expect_finds(compounds, {{"電気自動車 NEAR/2 充電", "0"}, {"電気自動車 ADJ/1 充電", ""}});
}

TEST(QueryParser, WhatAnInputMethodTypesWorks) {
  Collection collection = pets();
  expect_finds(collection, {{"犬　猫", "1"},
                            {"猫　－犬", "0"},
                            {"猫 ー犬", "0"},
                            {"＂猫が魚＂", "0"},
                            {"“猫が魚”", "0"},
                            {"「猫を魚」", ""},
                            {"（魚　ＯＲ　骨）　犬", "2"},
                            {"ＣＡＴＳ", "5"}});
}

TEST(QueryParser, FieldsFiltersAndRanges) {
  Collection collection({});
  for (const auto& [title, price] : {std::pair("京都の旅", 100), std::pair("서울 여행", 900)}) {
    Xapian::Document document;
    collection.generator.set_document(document);
    collection.generator.index_text(title, 1, "S");
    document.add_boolean_term(price == 100 ? "K日本の本" : "K한국");
    document.add_value(0, Xapian::sortable_serialise(price));
    collection.add("案内 안내", document);
  }
  collection.parser.add_prefix("title", "S");
  collection.parser.add_prefix("제목", "S");
  collection.parser.add_boolean_prefix("tag", "K");
  Xapian::NumberRangeProcessor prices(0, "円", Xapian::RP_SUFFIX | Xapian::RP_REPEATED);
  collection.parser.add_rangeprocessor(&prices);
  expect_finds(collection, {{"title:京都", "0"},
                            {"京都", ""},
                            {"title：京都", "0"},
                            {"제목:여행은", "1"},
                            {"title:\"京都の旅\"", "0"},
                            {"title:(京都 OR 서울)", "0 1"},
                            {"案内 -title:京都", "1"},
                            {"案内 tag:日本の本", "0"},
                            {"tag:한국　안내", "1"},
                            {"案内 500円..1000円", "1"},
                            {"案内 ５０..２００円", "0"}});
}

TEST(QueryParser, WildcardsAndUnfinishedWords) {
  Collection collection({"東京大学に通う", "東京の大きな駅", "자동차보험 안내", "자동문"});
  expect_finds(
      collection,
      {{"東*", "0 1"}, {"東京大*", "0"}, {"자동*", "2 3"}, {"자동차보*", "2"}, {"駅 西*", ""}});
  expect_finds(collection, {{"안내 자", "2"}, {"東京大", "0"}, {"자 ", ""}},
               kAllSyntax | QueryParser::FLAG_PARTIAL);
  collection.parser.set_max_expansion(1);
  EXPECT_THROW(collection.find("자동*"), Xapian::WildcardError);
}

TEST(QueryParser, HalfTypedHangulAndInitialsAreAnOption) {
  const std::vector<std::string> texts = {"서울에 갔다", "부산에 갔다", "수원에 갔다"};
  Collection collection(texts, parse_config(R"({"ko": {"jamo_prefixes": true}})"));
  expect_finds(collection, {{"ㅅㅇ*", "0 2"}, {"성*", "0"}, {"서우*", "0"}, {"ㅂ*", "1"}});
  expect_finds(collection, {{"ㅅㅇ", "0 2"}, {"붓", "1"}}, QueryParser::FLAG_PARTIAL);
  EXPECT_EQ(Collection(texts).find("ㅅㅇ*"), "");
}

TEST(QueryParser, SpellingAndXapiansOwnSynonyms) {
  const Scratch scratch;
  Collection collection({}, {}, Xapian::WritableDatabase(scratch.path("db")));
  collection.generator.set_flags(TermGenerator::FLAG_SPELLING);
  for (const std::string text : {"シミュレーションの結果", "텔레비전을 보다", "kitten と猫"})
    collection.add(text);
  collection.database.add_synonym("子猫", "猫");
  collection.database.commit();
  expect_each({{"シミュレーシヨンの結果", "シミュレーションの結果"},
               {"+텔레비젼 kiten", "+텔레비전 kitten"},
               {"結果", ""}},
              [&](const std::string& query) {
                collection.find(query, kAllSyntax | QueryParser::FLAG_SPELLING_CORRECTION);
                return collection.parser.get_corrected_query_string();
              });
  expect_finds(collection, {{"~子猫", "2"}, {"子猫", ""}}, QueryParser::FLAG_SYNONYM);
  expect_finds(collection, {{"子猫", "2"}}, QueryParser::FLAG_AUTO_SYNONYMS);
}

TEST(QueryParser, DroppedWordsAreSearchedOnlyWhenAlone) {
  Collection collection = pets();
  expect_finds(collection, {{"猫 を", "0 1"}, {"を", "0 2"}, {"猫の魚", "0"}});
  collection.find("猫 を");
  EXPECT_EQ(*collection.parser.stoplist_begin(), "を");
  collection.find("食べた");
  EXPECT_EQ(*collection.parser.unstem_begin("食べる"), "食べた");

  Collection nouns({"猫が魚を食べた"}, load_config("nouns"));
  expect_finds(nouns, {{"猫 食べる", "0"}, {"\"猫が魚\"", "0"}});
  EXPECT_THAT(error_of([&] { nouns.find("食べる"); }),
              HasSubstr("leaves its words out of the index"));
}

TEST(QueryParser, StemmingStrategiesLeaveOurWordsAlone) {
  for (const int strategy : {0, 1, 2, 3, 4}) {
    Collection collection({});
    collection.generator.set_stemmer(Xapian::Stem("english"));
    collection.generator.set_stemming_strategy(static_cast<TermGenerator::stem_strategy>(strategy));
    collection.parser.set_stemmer(Xapian::Stem("english"));
    collection.parser.set_stemming_strategy(static_cast<QueryParser::stem_strategy>(strategy));
    collection.add("cables케이블을 샀다");
    expect_finds(collection,
                 {{"cables 케이블", "0"}, {"cables케이블", "0"}, {"\"cables케이블을\"", "0"}});
  }
}

TEST(QueryParser, AlternativesAvoidTheOperatorThatXapianMishandles) {
  Collection collection({"요즘 영화", "고속도로와 고속 도로", "関西国際空港に着いた"});
  for (const char* text :
       {"요즘 영화", "고속 도로", "\"고속도로와\"", "関西国際空港", "고*", "関西国"}) {
    const Xapian::Query query =
        collection.parser.parse_query(text, kAllSyntax | QueryParser::FLAG_PARTIAL);
    EXPECT_THAT(query.get_description(), testing::Not(HasSubstr(" MAX "))) << text;
    EXPECT_NE(collection.find(query), "") << text;
  }
}

TEST(QueryParser, APhraseAmongAlternativesWeighsNothingWhereItsWordsAreApart) {
  Collection collection({"one two three four", "four three", "four three", "four", "five"});
  const Xapian::Query four("four");
  const Xapian::Query three("three");
  const Xapian::Query phrase = query::phrase_of({four, Xapian::Query("two")});
  const auto score_of = [&](const Xapian::Query& alternatives) {
    Xapian::Enquire enquire(collection.database);
    enquire.set_query(Xapian::Query("one") & alternatives);
    return enquire.get_mset(0, 1).begin().get_weight();
  };
  EXPECT_DOUBLE_EQ(score_of(query::either_of({phrase, three})), score_of(three));
  const Xapian::Query present = query::phrase_of({three, four});
  EXPECT_DOUBLE_EQ(score_of(query::either_of({phrase, present})), score_of(present));
}

TEST(QueryParser, AnyBytesParseOrAreRefused) {
  Random random(12);
  Collection collection = pets();
  collection.parser.add_prefix("title", "S");
  for (int round = 0; round < 1000; ++round) {
    const std::string query = random.nasty_text(4) +
                              random.text_of(" NEAR | AND | -|title:| ADJ |\"| |0qzqzqzq0", 1) +
                              random.nasty_text(4);
    try {
      const Xapian::Query parsed = collection.parser.parse_query(
          query, kAllSyntax | (round % 2 == 0 ? unsigned{QueryParser::FLAG_PARTIAL} : 0));
      collection.find(parsed);
      collection.find(collection.parser.parse_prose(query));
      const bool has_placeholder = parsed.get_description().find("qzqz") != std::string::npos;
      EXPECT_TRUE(!has_placeholder || query.find("qzqz") != std::string::npos) << query;
    } catch (const Xapian::QueryParserError& error) {
      EXPECT_THAT(error.get_msg(), HasSubstr("Syntax")) << query;
    }
  }
  EXPECT_THROW(collection.find(repeated("猫 ", 10000)), QueryError);
}

}  // namespace
}  // namespace hanwa::test
