// Compiling dictionaries, and refusing bad sources.
#include "korean/statistics.h"
#include "korean/weights.h"
#include "korean/word_connections.h"
#include "mecab/mecab_dictionary.h"
#include "pack/similar_ids.h"
#include "segment/languages.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "support/tiny_dictionary.h"

namespace hanwa::test {
namespace {

Options with_japanese(const std::string& dictionary) {
  Options options;
  options.japanese.dictionary = dictionary;
  return options;
}

/// MeCab's own compiler makes the folder "compiled" from the folder "tiny".
void compile_with_mecab(const Scratch& scratch, const std::string& charset) {
  const std::string tools = scratch.run({"mecab-config", "--libexecdir"}).out;
  std::filesystem::create_directory(scratch.path("compiled"));
  const Outcome outcome =
      scratch.run({tools.substr(0, tools.size() - 1) + "/mecab-dict-index", "-d", "tiny", "-o",
                   "compiled", "-f", "UTF-8", "-t", charset});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  scratch.write("compiled/COPYING", read_file(scratch.path("tiny/COPYING")));
}

TEST(Compiler, ATinyJapaneseDictionaryAnalysesByItsCosts) {
  const Scratch scratch;
  const std::string path = build_tiny_dictionary(scratch, "tiny");
  EXPECT_EQ(bases_of("東京都に abc,京都", with_japanese(path)), "東京 都 に abc , 京都");
  EXPECT_EQ(Dictionary(path, word_class_of).bytes(Section::licence), "A made-up licence.\n");
}

TEST(Compiler, ATinyKoreanDictionaryGetsGeneratedInflection) {
  const Scratch scratch;
  Options options;
  options.korean.dictionary =
      build_tiny_dictionary(scratch, "tiny",
                            "춥,1,1,100,VA,*,T,춥,*,*,*,*\n날,1,1,100,NNG,*,T,날,*,*,*,*\n"
                            "은,2,2,100,ETM,*,T,은,*,*,*,*\n습니다,2,2,100,EF,*,F,습니다,*,*,*,*\n"
                            "었,2,2,100,EP,*,T,었,*,*,*,*\n");
  EXPECT_EQ(bases_of("추운 날 추웠습니다", options), "춥다 ㄴ 날 춥다 었 습니다");
}

TEST(Compiler, AConnectionHasTheWeightsOfEachWordAndOfBothTogether) {
  using korean::tag;
  dicts::WordConnections connections;
  connections.set(false, "시/NNBC", "XSN", 1);
  connections.set(false, "NNBC", "께/XSN", 20);
  connections.set(false, "시/NNBC", "께/XSN", 300);
  connections.set(true, "NN", "께/XSN", 4000);
  const auto between = [&](bool is_spaced, const char* left, korean::TagId left_tag,
                           const char* right) {
    return connections.between(is_spaced, connections.on_left(left, left_tag),
                               connections.on_right(right, tag("XSN")));
  };
  EXPECT_EQ(between(false, "시", tag("NNBC"), "께"), 321);
  EXPECT_EQ(between(false, "시", tag("NNBC"), "쯤"), 1);
  EXPECT_EQ(between(false, "분", tag("NNBC"), "께"), 20);
  EXPECT_EQ(between(false, "분", tag("NNBC"), "쯤"), 0);
  EXPECT_EQ(between(false, "시", tag("NNG"), "께"), 0);
  EXPECT_EQ(between(true, "시", tag("NNP"), "께"), 4000);
}

TEST(Compiler, AWeightedFormCostsMoreThanTheOtherFormsOfItsStem) {
  const dicts::Weights weights("weight word 걷다 V : 1\nweight form 걸 걷다 V : 20\n");
  const auto cost_of = [&](const char32_t* form, const char* base) {
    return weights.of_entry({{form, {}, {{.tag = korean::tag("VV"), .base = base}}}, {}});
  };
  EXPECT_EQ(cost_of(U"걸", "걷다"), 21);
  EXPECT_EQ(cost_of(U"걷", "걷다"), 1);
  EXPECT_EQ(cost_of(U"걸", "걸다"), 0);
}

TEST(Compiler, AWeightedSyllableCostsMoreOnlyAtItsPlaceInAnUnknownNoun) {
  const auto costs_of = [](char32_t syllable, const char* rules) {
    const korean::Syllable found = dicts::syllables_of({}, dicts::Weights(rules))[syllable - U'가'];
    return std::array<int, 3>{found.first_cost, found.inner_cost, found.last_cost};
  };
  const char* const rules = "weight syllable first 스 : 40\nweight syllable last 스 : -400\n";
  const auto [first, inner, last] = costs_of(U'스', "");
  EXPECT_THAT(costs_of(U'스', rules), testing::ElementsAre(first + 40, inner, last - 400));
  EXPECT_EQ(costs_of(U'트', rules), costs_of(U'트', ""));
}

TEST(Compiler, AnIdStandsInOnlyForThoseWithNearlyItsCosts) {
  // Left id 2 costs about 500 more than left id 1, and left id 3 is unlike both.
  const dicts::Matrix matrix{3, 4, {0, 0, 0, 0, 300, 900, 510, 790, 1400, 900, 300, 0}};
  std::vector<std::pair<int, int>> found;
  for (const auto [id, offset] : dicts::stand_ins_of(matrix, 50).left)
    found.emplace_back(id, offset);
  EXPECT_EQ(found, (std::vector<std::pair<int, int>>{{0, 0}, {1, 0}, {1, 500}, {3, 0}}));
}

TEST(Compiler, BothFormsAndEveryRunGiveTheSameBytes) {
  const Scratch scratch;
  const std::string expected = read_file(build_tiny_dictionary(scratch, "tiny"));
  for (const std::string charset : {"UTF-8", "EUC-JP"}) {
    compile_with_mecab(scratch, charset);
    dicts::build_dictionary({scratch.path("compiled"), scratch.path("again.dict")});
    EXPECT_TRUE(read_file(scratch.path("again.dict")) == expected) << charset;
  }
}

TEST(Compiler, IpadicsSourceFormHasTheRowsOfItsCompiledForm) {
  const dicts::MecabDictionary source = dicts::read_mecab_dictionary("/usr/share/mecab/dic/ipadic");
  const dicts::MecabDictionary compiled =
      dicts::read_mecab_dictionary("/var/lib/mecab/dic/ipadic-utf8");
  const auto checksum = [](const std::vector<dicts::Row>& rows) {
    std::uint64_t sum = 0;
    for (const dicts::Row& row : rows)
      sum += hash_bytes(row.surface + row.features) *
             (row.left_id + 3U * row.right_id + 7U * static_cast<std::uint16_t>(row.cost));
    return sum;
  };
  EXPECT_EQ(source.words.size(), 392127);
  EXPECT_EQ(checksum(source.words), checksum(compiled.words));
  EXPECT_TRUE(source.matrix.costs == compiled.matrix.costs);
  EXPECT_EQ(source.unknown_words, compiled.unknown_words);
}

TEST(Compiler, TheKoreanLicenceIsFollowedByCreditsForTheWeights) {
  const std::string korean =
      dicts::licence_and_credits_of(*require_dictionary({}, Language::korean));
  for (const char* name : {"Apache License", "KLUE DP", "UD Korean-Kaist", "CC BY-SA 4.0", "Kiwi"})
    EXPECT_THAT(korean, HasSubstr(name));
  const auto japanese = require_dictionary({}, Language::japanese);
  EXPECT_THAT(dicts::licence_and_credits_of(*japanese), ::testing::Not(HasSubstr("CC BY-SA")));
}

TEST(Compiler, TheInstalledDictionariesCarryTheirEntriesAndLicences) {
  EXPECT_EQ(require_dictionary({}, Language::korean)->header().listed_entry_count, 816283);
  EXPECT_THAT(require_dictionary({}, Language::korean)->bytes(Section::licence),
              HasSubstr("Apache License"));
  EXPECT_THAT(require_dictionary({}, Language::japanese)->bytes(Section::licence),
              HasSubstr("ICOT"));
}

TEST(Compiler, AFaultInASourceIsNamedByFileAndLine) {
  const Scratch scratch;
  for (const auto& [row, message] :
       Cases{{"猫,9,1,0,名詞", "words.csv:2: expected a number from 0 to 2"},
             {"猫,1,1,x,名詞", "words.csv:2: expected a number"},
             {"猫", "words.csv:2: expected surface"},
             {"\xFF,1,1,0,名詞", "words.csv:2: the text is not valid UTF-8"}}) {
    const std::string words = "犬,1,1,0,名詞\n" + row;
    EXPECT_THAT(error_of([&] { build_tiny_dictionary(scratch, "bad", words); }),
                HasSubstr(message));
  }
  EXPECT_THAT(error_of([&] {
                dicts::build_dictionary({scratch.path(), scratch.path("x")});
              }),
              HasSubstr("not a MeCab dictionary"));
}

TEST(Compiler, ADamagedMecabFileIsReadOrRefusedButNeverCrashes) {
  const Scratch scratch;
  write_tiny_source(scratch, "tiny");
  compile_with_mecab(scratch, "UTF-8");
  Random random(8);
  for (const std::string name :
       {"compiled/sys.dic", "compiled/unk.dic", "compiled/matrix.bin", "compiled/char.bin"}) {
    const std::string good = read_file(scratch.path(name));
    const auto error = [&] {
      return error_of([&] { dicts::read_mecab_dictionary(scratch.path("compiled")); });
    };
    scratch.write(name, good.substr(0, good.size() / 2));
    EXPECT_THAT(error(), HasSubstr(name));
    for (int round = 0; round < 100; ++round) {
      std::string bad = good;
      bad[random.below(std::min<std::size_t>(bad.size(), 4000))] =
          static_cast<char>(random.below(256));
      scratch.write(name, bad);
      EXPECT_NO_THROW(error());
    }
    scratch.write(name, good);
  }
}

}  // namespace
}  // namespace hanwa::test
