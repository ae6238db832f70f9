// The table of spellings: what goes into it, and how it is stored.
#include "japanese/spelling_lists.h"

#include <hanwa/error.h>

#include <random>

#include "compiler.h"
#include "lexicon/word_map.h"
#include "pack/file_writer.h"
#include "segment/languages.h"
#include "support/analysis.h"
#include "support/scratch.h"

namespace hanwa::test {
namespace {

using dicts::UnidicWord;
using ::testing::ElementsAre;

TEST(SpellingLists, KanaThatMayBeEitherOfTwoWordsIsTiedToNoKanji) {
  constexpr auto kNoun = UnidicWord::Kind::noun;
  dicts::SpellingLists lists = dicts::japanese_spellings({{U"雨", "雨", kNoun, 4000},
                                                          {U"あめ", "雨", kNoun, 8000},
                                                          {U"アメ", "雨", kNoun, 7000},
                                                          {U"飴", "飴", kNoun, 4000},
                                                          {U"あめ", "飴", kNoun, 8100},
                                                          {U"アメ", "飴", kNoun, 3000}},
                                                         {});
  EXPECT_THAT(lists["飴"], ElementsAre("アメ", "飴"));
  EXPECT_THAT(lists["あめ"], ElementsAre("あめ"));
  EXPECT_FALSE(lists.contains("雨"));
}

TEST(WordMap, HasExactlyTheWordsThatWerePacked) {
  std::mt19937 random(7);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat.
  std::map<std::string, std::uint32_t> numbers;
  for (std::uint32_t i = 0; i < 1000; ++i) numbers[std::to_string(random() % 3000)] = i;
  const Scratch scratch;
  dicts::FileWriter writer(Language::japanese, {});
  writer.set_connections({1, 1, {0}});
  writer.set(Section::loanwords, dicts::pack_word_map(numbers));
  writer.write(scratch.path("map.dict"));

  const Dictionary dictionary(scratch.path("map.dict"), word_class_of);
  const WordMap map(dictionary, Section::loanwords);
  for (int i = 0; i < 3000; ++i) {
    const auto packed = numbers.find(std::to_string(i));
    EXPECT_EQ(map.find(std::to_string(i)),
              packed == numbers.end() ? std::nullopt : std::optional(packed->second));
  }
  EXPECT_EQ(WordMap(dictionary, Section::spellings).find("1"), std::nullopt);
}

TEST(Unidic, IsCreditedInTheInstalledDictionary) {
  EXPECT_THAT(dicts::licence_and_credits_of(*require_dictionary({}, Language::japanese)),
              HasSubstr("The UniDic Consortium"));
}

TEST(Unidic, AFolderWithoutItIsRefused) {
  EXPECT_THROW(dicts::read_unidic(Scratch().path()), DictionaryError);
}

}  // namespace
}  // namespace hanwa::test
