// `hanwa::TermGenerator`, against the stock class.
#include <hanwa/config.h>

#include <sstream>

#include "database/marker.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

/// Each term with its wdf and positions, but for the marker and bigrams.
std::string postings_of(const Xapian::Document& document) {
  std::string text;
  for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
    if ((*term).starts_with(kMarkerPrefix) || *term == kRevisionTerm ||
        (*term).find('~') != std::string::npos)
      continue;
    text += *term + "*" + std::to_string(term.get_wdf());
    for (auto position = term.positionlist_begin(); position != term.positionlist_end(); ++position)
      text += "@" + std::to_string(*position);
    text += ' ';
  }
  return text;
}

/// The same calls for either class.
template <class Generator>
std::string index_with(const std::string& text, int settings) {
  Xapian::SimpleStopper stopper;
  stopper.add("the");
  Generator generator;
  generator.set_stemmer(Xapian::Stem("english"));
  generator.set_stemming_strategy(static_cast<typename Generator::stem_strategy>(settings % 5));
  generator.set_stopper(&stopper);
  generator.set_stopper_strategy(settings % 3 == 0 ? Generator::STOP_ALL : Generator::STOP_STEMMED);
  if (settings % 7 == 0) generator.set_max_word_length(5);
  generator.index_text(text, 2, "S");
  generator.increase_termpos();
  generator.index_text(Xapian::Utf8Iterator(text));
  generator.index_text_without_positions(text, 1, "XA");
  return postings_of(generator.get_document()) + std::to_string(generator.get_termpos());
}

TEST(TermGenerator, OtherScriptsGetTheStockTerms) {
  Random random(9);
  for (int round = 0; round < 600; ++round) {
    const std::string text = random.text_of(
        "the|Running|dogs|U.S.A.|C++|c#|don't|AT&T|café|Привет|مرحبا|3.14|x_y|42| | | |, |. "
        "|-|(|)|\n\n|'|+",
        round % 100 == 0 ? 9000 : 14);
    ASSERT_EQ(index_with<TermGenerator>(text, round),
              index_with<Xapian::TermGenerator>(text, round))
        << text.substr(0, 200);
  }
}

TEST(TermGenerator, AppliesPrefixWdfPositionsAndStemmerToMixedText) {
  TermGenerator generator;
  generator.set_stemmer(Xapian::Stem("english"));
  generator.set_termpos(10);
  generator.index_text("cats と猫", 3, "S");
  generator.index_text_without_positions("犬");
  EXPECT_EQ(postings_of(generator.get_document()),
            "S-と*3@12 Scats*3@11 S猫*3@13 ZScat*3 犬*1 견*1 ");
  EXPECT_EQ(generator.get_termpos(), 13);
}

TEST(TermGenerator, AStopperTakesBaseForms) {
  Xapian::SimpleStopper stopper;
  stopper.add("먹다");
  TermGenerator generator(load_config("default"));
  generator.set_stopper(&stopper);
  generator.set_stopper_strategy(TermGenerator::STOP_ALL);
  generator.index_text("밥 먹고");
  EXPECT_EQ(postings_of(generator.get_document()), "-고*1@2 밥*1@1 ");
}

TEST(TermGenerator, StreamsAndChunksGiveTheTermsOfTheWholeText) {
  Random random(10);
  const std::string text = random.scraps("", 2000) + random.nasty_text(8000);
  TermGenerator whole;
  whole.index_text(text, 2, "S");

  TermGenerator streamed;
  std::istringstream input(text);
  streamed.index_text(input, 2, "S");
  EXPECT_TRUE(streamed.get_document().serialise() == whole.get_document().serialise());

  for (const std::size_t size : {1U, 7U, 20000U}) {
    TermGenerator chunked;
    for (std::size_t at = 0; at < text.size(); at += size)
      chunked.index_chunk(std::string_view(text).substr(at, size), 2, "S");
    EXPECT_TRUE(chunked.get_document().serialise() == whole.get_document().serialise()) << size;
  }
}

TEST(TermGenerator, NoTermExceedsXapiansLimitAndLongWordsAreStillFound) {
  const Scratch scratch;
  Collection collection({}, {}, Xapian::WritableDatabase(scratch.path("db")));
  const std::string prefix(200, 'X');
  const std::string word = "ヴォ" + repeated("ヂュ", 11);
  Xapian::Document document;
  collection.generator.set_document(document);
  collection.generator.set_stemmer(Xapian::Stem("english"));
  collection.generator.set_max_word_length(1000);
  collection.generator.index_text(
      word + " " + repeated("a", 300) + " " + repeated("ㅋ", 200) + repeated("ア・", 200), 1,
      prefix);
  collection.database.add_document(document);
  collection.database.commit();
  EXPECT_EQ(collection.find(collection.parser.parse_query(word, kAllSyntax, prefix)), "0");
  EXPECT_THROW(collection.generator.index_text("猫", 1, std::string(240, 'X')), Error);
}

}  // namespace
}  // namespace hanwa::test
