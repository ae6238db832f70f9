// The rules in dicts/korean/rules/inflection.txt, against Debian's Korean spelling checker.
#include "korean/inflection.h"

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "korean/rule_texts.h"
#include "support/analysis.h"
#include "support/scratch.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

namespace form = korean::form;

/// Whole words made from each form of `stem`, with endings that verbs and adjectives share.
std::vector<std::string> words_of(const std::string& stem) {
  static const korean::Inflector inflector(dicts::inflection_txt());
  const std::vector<std::pair<korean::Forms, std::string>> endings = {
      {form::kPlain, "고"},      {form::kClosed, "습니다"},  {form::kOpen, "면"},
      {form::kBeforeS, "니까"},  {form::kBeforeEu, "으면"},  {form::kBeforeA, "아서"},
      {form::kBeforeEo, "어서"}, {form::kBeforeYeo, "여서"}, {form::kWithN, ""},
      {form::kWithL, "까"},      {form::kWithM, ""},         {form::kWithA, "서"},
      {form::kWithSs, "다"}};
  std::vector<std::string> words;
  for (const korean::StemForm& stem_form : inflector.inflect(to_utf32(stem))) {
    for (const auto& [needed, ending] : endings) {
      if ((stem_form.forms & needed) != 0) words.push_back(to_utf8(stem_form.surface) + ending);
    }
  }
  return words;
}

std::vector<std::string> rejected_by_hunspell(const std::vector<std::string>& words) {
  const Outcome outcome =
      Scratch().run({"env", "LC_ALL=C.UTF-8", "hunspell", "-d", "ko_KR", "-i", "UTF-8", "-l"},
                    join(words, "\n") + '\n');
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  const std::vector<std::string_view> lines = split_lines(outcome.out);
  return {lines.begin(), lines.end()};
}

TEST(Inflection, GivesEachFormOfAStem) {
  expect_each({{"춥", "춥고 춥습니다 추우면 추우니까 추운 추울까 추움 추워서 추웠다"},
               {"살", "살고 살면 살아서 살까 사니까 산 삶"},
               {"듣", "듣고 듣습니다 들으면 들어서"},
               {"푸", "푸고 푸면 푸니까 푼 풀까 품 퍼서 펐다"}},
              [](const std::string& stem) { return join(words_of(stem), " "); });
}

TEST(Inflection, HunspellAcceptsEveryFormOfEachClass) {
  std::vector<std::string> words;
  for (const std::string_view stem :
       split_words("먹 잡 입 웃 받 좋 놓 있 뱉 가 서 펴 보내 세 보 오 주 배우 마시 되 뛰 하 공부하 "
                   "그러 만들 놀 쓰 바쁘 모으 "
                   "모르 부르 따르 치르 푸르 이르 푸 듣 걷 묻 싣 깨닫 춥 돕 곱 굽 눕 아름답 짓 낫 "
                   "잇 붓 파랗 누렇 하얗 그렇 어떻")) {
    std::ranges::move(words_of(std::string(stem)), std::back_inserter(words));
  }
  EXPECT_THAT(rejected_by_hunspell(words), ::testing::IsEmpty());
}

TEST(Inflection, NeitherHunspellNorTheRulesAllowAFormOfTheWrongClass) {
  for (const auto& [stem, wrong] : Cases{{"춥", "춥어서"},
                                         {"듣", "듣어서"},
                                         {"짓", "짓어서"},
                                         {"모르", "모러서"},
                                         {"좁", "조워서"},
                                         {"파랗", "파랗아서"},
                                         {"살", "살습니다"}}) {
    EXPECT_THAT(rejected_by_hunspell({wrong}), ::testing::ElementsAre(wrong));
    EXPECT_THAT(words_of(stem), Not(::testing::Contains(wrong)));
  }
}

TEST(Inflection, HunspellAcceptsTheFormsOfTheFrequentStems) {
  std::vector<std::string> stems;
  for (const korean::Rule& rule : korean::rules_named(dicts::stem_counts_txt(), "count"))
    stems.emplace_back(rule.subjects[0]);
  const std::vector<std::string> unknown = rejected_by_hunspell(stems);
  std::vector<std::string> words;
  for (const std::string& stem : stems) {
    if (std::ranges::count(unknown, stem) == 0)
      std::ranges::move(words_of(stem.substr(0, stem.size() - 3)), std::back_inserter(words));
  }
  // The list comes from informal text, and has a few misspelt stems that pass as nouns with 다.
  const std::vector<std::string> rejected = rejected_by_hunspell(words);
  EXPECT_GT(words.size(), 3000);
  EXPECT_LE(rejected.size() * 100, words.size() * 2) << join(rejected, " ");
}

}  // namespace
}  // namespace hanwa::test
