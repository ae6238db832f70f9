// Letters, digits and numbers meet in each of their spellings, and in no other.
#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

constexpr const char* kKoreanFrame = "오늘 @ 이야기";
constexpr const char* kJapaneseFrame = "今日は@の話";

/// Each of `spellings` finds the texts that hold any of them, and none that holds one of `others`.
void expect_to_meet(const std::vector<std::string>& spellings,
                    const std::vector<std::string>& others,
                    const std::vector<std::string>& frames = {kKoreanFrame, kJapaneseFrame}) {
  for (const std::string& frame : frames) {
    const auto framed = [&](const std::string& text) {
      return std::string(frame).replace(frame.find('@'), 1, text);
    };
    Collection collection({});
    for (const std::string& text : spellings) collection.add(framed(text));
    const std::string all = collection.find(Xapian::Query(std::string()));
    for (const std::string& text : others) collection.add(framed(text));
    for (const std::string& query : spellings) {
      EXPECT_EQ(collection.find(query), all) << query << " in " << frame;
      EXPECT_EQ(collection.find('"' + query + '"'), all) << query << " quoted, in " << frame;
    }
  }
}

TEST(Respelling, CodesMeetHoweverTheyAreCut) {
  expect_to_meet({"UTF8", "UTF-8", "utf 8", "ＵＴＦ８"}, {"UTF-16", "UTF88"});
  expect_to_meet({"150 g", "150G"}, {"1150g", "150kg", "15 0g"});
  expect_to_meet({"2.5kg", "2.5 kg"}, {"25kg", "5 kg"});
  expect_to_meet({"ISO X 9001", "ISOX9001", "ISO-X9001"}, {"ISO X 9002"});
  expect_to_meet({"GX4060Ti", "GX 4060 Ti", "GX4060 Ti", "GX 4060Ti"}, {"GX 4070 Ti"});
  expect_to_meet({"XR50A-B31", "XR50AB31"}, {"XR50A-B32"});
  expect_to_meet({"k7-2600", "k72600"}, {"k7-2700"});
  expect_to_meet({"Blu-ray", "bluray"}, {"X-ray"});
}

TEST(Respelling, NumbersMeetHoweverTheyAreWritten) {
  expect_to_meet({"23000원", "2만 3천 원", "2만3000원", "23,000원", "23 000원"},
                 {"32000원", "2만 원", "3천 원"});
  expect_to_meet({"1億2500万円", "1億 2500万円", "125000000円"}, {"2億1500万円"}, {kJapaneseFrame});
  expect_to_meet({"3つ", "三つ"}, {"4つ", "四つ", "13個"});
  expect_to_meet({"第4章", "第Ⅳ章", "第IV章", "第四章"}, {"第Ⅵ章"}, {kJapaneseFrame});
  expect_to_meet({"4·19", "4.19", "4ㆍ19"}, {"419", "19·4"});
  expect_to_meet({"0200004321", "02-0000-4321", "02.0000.4321", "02 0000 4321"}, {"02-0000-4322"});
  expect_to_meet({"40%", "40％", "40퍼센트"}, {"40명", "140%", "40ml"});
  expect_to_meet({"7.5%", "7.5パーセント"}, {"7.5円", "5%"});
}

TEST(Respelling, APieceOfACodeFindsIt) {
  Collection collection({"Word2019で書く", "과자 120g4입", "GX4060Ti 재고", "갤럭시Z5",
                         "샴푸 680ml_H", "VR·AR 기술", "폰 X20+ 출시", "関数read_file"});
  expect_each({{"word", "0"},
               {"2019", "0"},
               {"120g", "1"},
               {"4입", "1"},
               {"4060", "2"},
               {"gx4060", "2"},
               {"갤럭시Z", "3"},
               {"680ml", "4"},
               {"AR", "5"},
               {"X20", "6"},
               {"file", ""},
               {"201", ""},
               {"20g", ""},
               {"g", ""}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST(Respelling, PiecesAreNotStemmedAndOtherScriptsKeepXapiansPercentages) {
  Collection collection({"Tables2016の本", "50 dollars"}, {.stemmer = "english"});
  expect_each({{"Tables", "0"}, {"tables", ""}, {"50%", "1"}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST(Respelling, NeedsADatabaseAndCanBeTurnedOff) {
  EXPECT_EQ(Collection({"UTF-8の本"}).find(QueryParser().parse_query("UTF8")), "");
  Collection off({"UTF-8の本", "Excel2016の本"}, {.normalize = {.numbers = false}});
  EXPECT_EQ(off.find("UTF8 OR Excel"), "");
}

TEST(Respelling, HoldsUnderOperatorsAndInProse) {
  Collection collection({"GX 3070 재고", "GX3070 품절", "GX 3080 재고", "3070번 버스"});
  expect_each({{"GX3070 -품절", "0"}, {"재고 -GX3070", "2"}, {"GX3070 OR 버스", "0 1 3"}},
              [&](const std::string& query) { return collection.find(query); });
  EXPECT_EQ(collection.find(collection.parser.parse_prose("GX3070")), "0 1");
}

TEST(Respelling, AWordIsNoNumber) {
  Collection collection({"千葉に住む", "1000葉の写真", "万一に備える", "10001番", "엔진 오일",
                         "51번", "5일 동안", "가죽 미니백", "100개", "七五三の写真", "753円",
                         "定員は一〇〇〇", "二〇〇〇-二〇一〇"});
  expect_each({{"千葉", "0"},
               {"万一", "2"},
               {"오일", "4"},
               {"미니백", "7"},
               {"100", "8"},
               {"七五三", "9"},
               {"1000", "1 11"},
               {"2000", "12"}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST(Respelling, ALatinQueryIsStockUnlessTheDatabaseHasAnotherSpelling) {
  Collection collection({"mp3 players, well-known since 1998"});
  Xapian::QueryParser stock;
  stock.set_database(collection.database);
  for (const std::string query : {"mp3 players", "well-known", "since 1998", "\"since 1998\""}) {
    collection.parser.set_default_op(stock.get_default_op());
    EXPECT_EQ(collection.parser.parse_query(query).get_description(),
              stock.parse_query(query).get_description());
  }
}

TEST(Respelling, PiecesLeaveXapiansTermsAndPositionsAsTheyAre) {
  Random random(21);
  for (int round = 0; round < 400; ++round) {
    const std::string text =
        "a" + random.text_of("a|B|II|7|42|U.S.|.|,|'|&|+|#|-|/|·|%|_|é| | |(|;", 12);
    Xapian::TermGenerator stock;
    stock.index_text("語 " + text);
    TermGenerator generator;
    generator.index_text("語 " + text);
    ASSERT_EQ(generator.get_termpos(), stock.get_termpos()) << text;
    const Xapian::Document& document = stock.get_document();
    for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
      auto own = generator.get_document().termlist_begin();
      own.skip_to(*term);
      ASSERT_EQ(*own, *term) << text;
      const std::vector<Xapian::termpos> positions(own.positionlist_begin(),
                                                   own.positionlist_end());
      for (auto at = term.positionlist_begin(); at != term.positionlist_end(); ++at)
        EXPECT_THAT(positions, ::testing::Contains(*at)) << text;
    }
  }
}

}  // namespace
}  // namespace hanwa::test
