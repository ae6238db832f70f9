// The terms of a text as a list, and which of them people may see.
#include <hanwa/terms.h>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

std::string term_list_of(const Xapian::Document& document) {
  std::string postings;
  for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
    postings += *term + " x" + std::to_string(term.get_wdf());
    for (auto at = term.positionlist_begin(); at != term.positionlist_end(); ++at)
      postings += " @" + std::to_string(*at);
    postings += '\n';
  }
  return postings;
}

TEST(IndexTerms, HaveTheirPositionsAndBytes) {
  EXPECT_THAT(index_terms("Go 학교에", {}, "S"),
              ::testing::IsSupersetOf({IndexTerm{"Sgo", 1, 1, 0, 2}, IndexTerm{"S학교", 2, 1, 3, 9},
                                       IndexTerm{"S-에", 3, 1, 9, 12}}));
}

TEST(IndexTerms, MakeTheDocumentThatTheGeneratorMakes) {
  Random random(24);
  for (int round = 0; round < 100; ++round) {
    const std::string text = random.scraps("", 2) + random.nasty_text(4) +
                             random.text_of("C++|U.S.A.|Ｒ２|1만 2천|don't|500ml| |。|\n\n", 4);
    Xapian::Document document;
    for (const IndexTerm& one : index_terms(text, {}, "XA")) {
      EXPECT_TRUE(one.start <= one.end && one.end <= text.size()) << text;
      document.add_term(one.term, one.wdf_inc);
      if (one.position > 0) document.add_posting(one.term, one.position, 0);
    }
    TermGenerator generator;
    generator.index_text(text, 1, "XA");
    EXPECT_EQ(term_list_of(document), term_list_of(generator.get_document())) << text;
  }
}

TEST(ExpandDecider, RejectsOnlyInternalTerms) {
  const ExpandDecider is_word;
  for (const char* term : {"-을", "~보험", "-.", "S-を", "XSUBJECT-.", "XHANWA1:0123", "XF:01ab"})
    EXPECT_FALSE(is_word(term)) << term;
  for (const char* term : {"보험", "S京都", "Zrun", "XPRICE-5", "K-urgent", "Qa-b", "-", "X"})
    EXPECT_TRUE(is_word(term)) << term;
}

TEST(ExpandDecider, LeavesAnESetItsWords) {
  const Collection collection({"학교에 갔다.", "猫"});
  Xapian::RSet relevant;
  relevant.add_document(1);
  const ExpandDecider decider;
  const Xapian::ESet terms = Xapian::Enquire(collection.database).get_eset(20, relevant, &decider);
  EXPECT_THAT(std::vector<std::string>(terms.begin(), terms.end()),
              ::testing::UnorderedElementsAre("학교", "가다"));
}

}  // namespace
}  // namespace hanwa::test
