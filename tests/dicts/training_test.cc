// Trained dictionaries, and verbs stored as stems.
#include <cmath>
#include <numeric>

#include "hmm/model.h"
#include "segment/best_analyses.h"
#include "segment/languages.h"
#include "support/analysis.h"
#include "support/tiny_dictionary.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

Options using_japanese(const std::string& dictionary) {
  Options options{.language = Language::japanese};
  options.japanese.dictionary = dictionary;
  return options;
}

TEST(Training, TheLecturesExampleGetsItsProbabilities) {
  enum State : std::size_t { edge, noun, verb, particle };
  const dicts::HiddenMarkovModel model{
      .transitions = {{0, 0.8, 0.2, 0}, {1, 0, 0, 0.8}, {1, 0, 0, 0.5}, {0, 0.1, 0.9, 0}},
      .words = {{"くるま", noun, 0.5, "名詞"},
                {"まつ", noun, 0.5, "名詞"},
                {"くる", verb, 0.5, "動詞"},
                {"まつ", verb, 0.5, "動詞"},
                {"で", particle, 0.5, "助詞"},
                {"まで", particle, 0.5, "助詞"}}};
  const Scratch scratch;
  dicts::build_dictionary(dicts::dictionary_of(model), {.output = scratch.path("lecture.dict")});
  Segmenter segmenter(using_japanese(scratch.path("lecture.dict")));
  const std::vector<RankedAnalysis> best =
      best_analyses_of(segmenter, segmenter.prepare({"くるまでまつ"}), 3);
  const std::array probabilities = {0.072, 0.025 * 0.9 * 0.5, 0.008};
  for (std::size_t i = 0; i < probabilities.size(); ++i)
    EXPECT_NEAR(std::exp(-best.at(i).cost / dicts::kCostPerNat), probabilities[i], 0.0004);
  EXPECT_EQ(best[0].morphemes[0].end, 3);
  EXPECT_EQ(best[0].morphemes[2].word_class, WordClass::verb);
}

TEST(Training, EitherCorpusFormatGivesADictionaryThatHandlesUnknownWords) {
  std::string mecab;
  std::string conllu;
  for (const std::string noun : {"ネコ", "イヌ", "トリ", "魚"}) {
    mecab += noun +
             "\t名詞,一般,*,*,*,*,*\nが\t助詞,格助詞,*,*,*,*,が\n来\t動詞,一般,*,*,*,*,"
             "来る\nた\t助動詞,*,*,*,*,*,た\nEOS\n";
    conllu +=
        "# text\n1\t" + noun +
        "\t_\tNOUN\t名詞-一般\t_\t0\t_\t_\t_\n2\tが\tが\tADP\t助詞-格助詞\t_\t0\t_\t_\t_\n" +
        "3\t来\t来る\tVERB\t動詞-一般\t_\t0\t_\t_\t_\n4\tた\tた\tAUX\t助動詞\t_\t0\t_\t_\t_\n\n";
  }
  const Scratch scratch;
  for (const std::string& corpus : {mecab, conllu}) {
    ASSERT_EQ(scratch.hanwa({"dict", "train", "-", "trained.dict"}, corpus).err, "");
    EXPECT_EQ(bases_of("ラクダが来た", using_japanese(scratch.path("trained.dict"))),
              "ラクダ が 来る た");
  }
  for (const std::vector<double>& row :
       dicts::estimate_model(dicts::parse_corpus(mecab, "")).transitions) {
    EXPECT_NEAR(std::reduce(row.begin(), row.end()), 1, 1e-9);
    EXPECT_GT(std::ranges::min(row), 0);
  }
  EXPECT_THAT(scratch.hanwa({"dict", "train", "-", "x"}, "猫\t名詞\n犬 名詞\n").err,
              HasSubstr("standard input:2: expected a word"));
}

TEST(VerbStems, GiveTheSameAnalysisFromFewerEntries) {
  std::string words = "ない,2,2,50,助動詞,*,*,*,特殊・ナイ,基本形,ない,ナイ,ナイ\n";
  for (const std::string stem : {"消", "貸", "押", "話", "示"}) {
    for (const auto& [ending, form] : Cases{{"す", "基本形"}, {"さ", "未然形"}, {"し", "連用形"}}) {
      words += join(std::array<std::string, 5>{stem + ending, "1,1,100,動詞,自立,*,*,五段・サ行",
                                               form, stem + "す", "*,*\n"},
                    ",");
    }
  }
  const Scratch scratch;
  const std::string source = write_tiny_source(scratch, "verbs", words);
  scratch.write("verbs/matrix.def", "3 3\n1 2 -2000\n");
  for (const dicts::VerbForms forms :
       {dicts::VerbForms::expanded, dicts::VerbForms::endings, dicts::VerbForms::affixes}) {
    const std::string path = scratch.path(std::to_string(static_cast<int>(forms)));
    dicts::build_dictionary({.source = source, .output = path, .verbs = forms});
    EXPECT_EQ(terms_of("消さない 貸す 話し", using_japanese(path)),
              "1:消す@0-6 2:-ない@6-12 3:貸す@13-19 4:話す@20-26");
    EXPECT_EQ(Dictionary(path, word_class_of).header().listed_entry_count,
              forms == dicts::VerbForms::expanded ? 16 : 9);
  }
}

}  // namespace
}  // namespace hanwa::test
