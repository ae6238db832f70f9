// The longest queries stay small, and still find their text.
#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

TEST(QueryGrowth, ALongPhraseOrWordHasFewTermsForItsLength) {
  for (const std::string sentence :
       {"대한민국의수도는서울이고가장큰도시이기도하다정부는올해경제성장률이낮을것이라고밝혔다",
        "すもももももももものうち東京都に行ったことがある外国人参政権"}) {
    const std::string text = repeated(sentence, 15000 / sentence.size());
    Collection collection({text, "서울 東京"});
    const std::string many_phrases = repeated('"' + sentence + "\" ", 14000 / sentence.size());
    for (const std::string& query : {'"' + text + '"', text, many_phrases}) {
      const Xapian::Query parsed = collection.parser.parse_query(query);
      EXPECT_LT(parsed.get_length(), 2 * query.size());
      EXPECT_EQ(collection.find(parsed), "0");
    }
  }
}

TEST(QueryGrowth, BracketsNestAsDeeplyAsTheLengthAllows) {
  Collection collection({"서울", "학교 집", "학교"});
  EXPECT_EQ(collection.find(repeated("(서울 OR (학교 ", 700) + "집" + repeated("))", 700)), "0 1");
}

}  // namespace
}  // namespace hanwa::test
