// Normalisation, folding, numerals and blocks.
#include "keys.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/blocks.h"
#include "text/folding.h"
#include "text/normalizer.h"
#include "text/numerals.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

std::string spelling_of(const std::string& text, const Normalization& steps = {}) {
  std::string term;
  Folding(steps).append_term(term, Normalizer(steps).normalize(text));
  return term;
}

TEST(Normalization, EachStepWorksAndCanBeSwitchedOff) {
  const Cases by_step = {
      {"ｺｰﾋｰ豆 ﾊﾞｽ ㎏", "コーヒー豆 バス kg"},
      {"Tシャツ", "tシャツ"},
      {"\u1112\u1161\u11AB ハ\u3099ス", "한 バス"},
      {"祇\U000E0100園", "祇園"},
      {"天\u200B気\u00AD", "天気"},
      {"コ－ラ", "コーラ"},
      {"プリンター", "プリンタ"},
      {"時々 いすゞ 部分々々", "時時 いすず 部分部分"},
      {"學校 𠮷", "学校 吉"},
      {"생산ㆍ수출", "생산・수출"},
      {"会\n社 会\r\n社", "会社 会社"},
      {"1,234,567", "1234567"},
  };
  ASSERT_EQ(by_step.size(), config::kNormalizationKeys.size());
  for (std::size_t i = 0; i < by_step.size(); ++i) {
    const auto& [text, expected] = by_step[i];
    Normalization others;
    others.*config::kNormalizationKeys[i].value = false;
    EXPECT_EQ(spelling_of(text), expected);
    EXPECT_NE(spelling_of(text, others), expected);
    EXPECT_EQ(spelling_of(text, no_normalization()), text);
  }
}

TEST(Normalization, LeavesAloneWhatOnlyLooksLikeAVariant) {
  for (const std::string text : {"ㅋㅋ", "゛あ", "foo™", "10²", "カレー", "ルート-66", "会\n\n社",
                                 "1,23", "1234,567", "0.123,456", "가\n나"}) {
    EXPECT_EQ(spelling_of(text), text);
  }
  expect_each({{"は゛", "ば"}, {"①100", "1 100"}},
              [](const std::string& text) { return spelling_of(text); });
}

TEST(Normalization, MapsEachCharacterBackToItsBytes) {
  NormalizedText text;
  Normalizer({}).normalize("aﾊﾞ\u200B㈱", text);
  EXPECT_EQ(text.chars(), U"aバ(株)");
  EXPECT_EQ(text.bytes_of(1, 2), (ByteRange{1, 7}));
  EXPECT_EQ(text.bytes_of(3, 4), (ByteRange{10, 13}));
}

TEST(Normalization, DoesNotDependOnEarlierTexts) {
  Random random(1);
  Normalizer warm({});
  for (int round = 0; round < 500; ++round) {
    const std::string text = random.nasty_text(20);
    ASSERT_EQ(warm.normalize(text), Normalizer({}).normalize(text)) << text;
  }
}

TEST(Utf8, BadBytesAreSkippedOneByOne) {
  EXPECT_EQ(to_utf32("a\xE3\x81z\xED\xA0\x80\xC0\xAF"),
            U"a\uFFFD\uFFFDz\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD");
  EXPECT_EQ(to_utf8(to_utf32("aé한𠮷")), "aé한𠮷");
}

TEST(Numerals, HaveOneValueInAnyNotation) {
  expect_each(
      {{"三千", "3000"},
       {"3千", "3000"},
       {"삼천오백", "3500"},
       {"二〇二四", "2024"},
       {"1万2000", "12000"},
       {"1.5万", "15000"},
       {"十二億三十万", "1200300000"},
       {"9999兆", "9999000000000000"},
       {"百千", "none"},
       {"万万", "none"},
       {"99999兆", "none"},
       {"1.5", "none"}},
      [](const std::string& text) { return numeral_value(to_utf32(text)).value_or("none"); });
}

TEST(Blocks, AStreamIsCutWhereTheWholeTextIs) {
  Random random(2);
  for (const std::string& text :
       {random.nasty_text(30000), repeated("あ", 20000), random.scraps("", 5000)}) {
    std::vector<std::string> whole;
    std::vector<std::string> streamed;
    for_each_block(text, [&](std::string_view block, std::size_t) { whole.emplace_back(block); });
    const auto keep = [&](std::string_view block) {
      EXPECT_LE(block.size(), kMaxBlockBytes);
      streamed.emplace_back(block);
    };
    BlockStream stream;
    for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
      size = 1 + random.below(random.below(4) == 0 ? 40000 : 5);
      stream.write(std::string_view(text).substr(at, size), keep);
    }
    stream.finish(keep);
    EXPECT_GT(whole.size(), 2);
    EXPECT_EQ(streamed, whole);
  }
}

TEST(Utf8, TheFirstInvalidByteIsTheOneThatDecodingMeets) {
  constexpr std::string_view kEdges =
      "\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xED\xEF\xF0\xF4\xF5\xFF";
  Random random(9);
  for (int i = 0; i < 20000; ++i) {
    std::string text = random.text_of("a|é|한|\u0800|\uD7FF|😀|\U0010FFFF", 1 + random.below(30));
    if (i % 8 > 0) text[random.below(text.size())] = kEdges[random.below(kEdges.size())];
    std::size_t at = 0;
    while (at < text.size() &&
           (decode_at(text, at).byte_count > 1 || decode_at(text, at).value < 0x80))
      at += decode_at(text, at).byte_count;
    ASSERT_EQ(find_invalid_utf8(text), at < text.size() ? at : std::string_view::npos) << i;
  }
}

}  // namespace
}  // namespace hanwa::test
