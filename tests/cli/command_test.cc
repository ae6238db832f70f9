// The contract of the hanwa command.
#include "support/analysis.h"
#include "support/texts.h"
#include "support/tiny_dictionary.h"

namespace hanwa::test {
namespace {

using ::testing::MatchesRegex;

class Command : public ::testing::Test, protected Scratch {
 protected:
  void index_samples() const {
    ASSERT_EQ(hanwa({"index", "db", source_path("docs/examples/collection.jsonl")}).status, 0);
  }
};

TEST_F(Command, IndexesAndSearchesInEachFormat) {
  index_samples();
  EXPECT_THAT(hanwa({"search", "db", "먹다"}).out,
              MatchesRegex("1\\. 점심 시간  \\[ko-lunch\\]  \\([0-9.]+\\)\n   .*먹었다.*\n"));
  EXPECT_THAT(
      hanwa({"search", "db", "京都", "--format", "jsonl"}).out,
      MatchesRegex(
          R"(\{"id":"ja-kyoto","rank":1,"score":[0-9.]+,"title":"秋の旅","snippet":"十一月に京都.*<mark>京都</mark>.*"hits":\[\[12,18\]\].*)"));
  write("queries.jsonl", R"({"id": 7, "text": "誰に手紙を書きましたか"})");
  EXPECT_THAT(hanwa({"search", "db", "--queries", "queries.jsonl", "--any", "--limit", "1",
                     "--format", "trec"})
                  .out,
              MatchesRegex("7 Q0 ja-letter 1 [0-9.]+ hanwa\n"));
  EXPECT_THAT(hanwa({"search", "db", "title:여행"}).out, HasSubstr("ko-trip"));
  EXPECT_THAT(hanwa({"info", "db"}).out, HasSubstr("documents: 16\n"));
  EXPECT_EQ(run({"xapian-check", "db"}).status, 0);
}

TEST_F(Command, ExitStatusTellsFailureFromAWrongCall) {
  index_samples();
  EXPECT_EQ(hanwa({"search", "db", "存在しない単語"}).status, 0);
  for (const auto& arguments :
       std::vector<std::vector<std::string>>{{},
                                             {"search", "db"},
                                             {"index", "db"},
                                             {"index", "db", "-", "--shards", "129"},
                                             {"analyze", "--lang", "zh"},
                                             {"analyze", "--all", "--format", "wakati"}}) {
    EXPECT_EQ(hanwa(arguments).status, 2);
  }
  for (const auto& arguments :
       std::vector<std::vector<std::string>>{{"search", "nowhere", "猫"},
                                             {"search", "db", "猫 AND"},
                                             {"analyze", "nothing.txt"},
                                             {"explain", "db", "猫", "nobody"}}) {
    const Outcome outcome = hanwa(arguments);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, ::testing::StartsWith("hanwa: "));
  }
}

TEST_F(Command, NamesDocumentsAndReportsBadOnes) {
  const std::string long_id = repeated("長", 200);
  write("a.jsonl", "{\"text\": \"猫\"}\n\nbroken\n{\"id\": \"x\"}\n{\"id\": \"" + long_id +
                       "\", \"text\": \"犬\"}\n");
  write("b.txt", "鳥が\n飛ぶ");
  const Outcome outcome = hanwa({"index", "db", "a.jsonl", "b.txt"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("a.jsonl:3: not valid JSON"));
  EXPECT_THAT(outcome.err, HasSubstr("a.jsonl:4: the document has no \"text\""));
  expect_each({{"猫", "a.jsonl:1"}, {"犬", long_id}, {"飛ぶ", "b.txt"}},
              [&](const std::string& query) {
                const std::string line = hanwa({"search", "db", query, "--format", "trec"}).out;
                return line.substr(5, line.find(' ', 5) - 5);
              });
}

TEST_F(Command, ADatabaseKeepsItsConfiguration) {
  write("a.jsonl", R"({"id": 1, "text": "猫が走る"})");
  write("b.jsonl", R"({"id": 2, "text": "犬が走る"})");
  ASSERT_EQ(hanwa({"index", "db", "a.jsonl", "--config", "nouns"}).status, 0);
  EXPECT_THAT(hanwa({"index", "db", "b.jsonl", "--config", "default"}).err,
              MatchesRegex(".*another configuration.*hanwa reindex --config.*"));
  EXPECT_EQ(hanwa({"index", "db", "b.jsonl"}).status, 0);
  EXPECT_THAT(hanwa({"search", "db", "走る"}).err, HasSubstr("leaves its words out"));
}

TEST_F(Command, StoredTextCannotSteerTheTerminal) {
  write("a.jsonl", R"({"id": "a\u001b[2J", "title": "\u0007", "text": "猫\u001b]0;x\u009b"})");
  hanwa({"index", "db", "a.jsonl"});
  for (const std::string format : {"text", "trec", "jsonl"}) {
    const std::string out = hanwa({"search", "db", "猫", "--format", format}).out;
    EXPECT_NE(out, "");
    EXPECT_EQ(out.find_first_of("\x1b\x07"), std::string::npos);
  }
}

TEST_F(Command, ColourIsForATerminalUnlessItIsTurnedOff) {
  index_samples();
  const std::string search = std::string(HANWA_COMMAND) + " search db 京都";
  for (const std::string setting : {"-uNO_COLOR", "NO_COLOR=1"}) {
    const std::string out = run({"env", setting, "script", "-qc", search, "/dev/null"}).out;
    EXPECT_THAT(out, HasSubstr("ja-kyoto"));
    EXPECT_EQ(out.find('\x1b') != std::string::npos, setting == "-uNO_COLOR") << setting;
  }
}

TEST_F(Command, AnalyzeWritesOneRecordForEachLine) {
  expect_each({{"text", "書い\t書く\t動詞,自立\tカイ\nた\tた\t助動詞\tタ\n\n\n밥\t밥\tNNG\n\n"},
               {"wakati", "書い た \n\n밥 \n"},
               {"terms", "書く\n\n밥\n"},
               {"mecab",
                "書い\t動詞,自立,*,*,五段・カ行イ音便,連用タ接続,書く,カイ,カイ\nた\t助動詞,*,*,*,"
                "特殊・タ,基本形,た,タ,タ\nEOS\nEOS\n밥\tNNG,*,T,밥,*,*,*,*\nEOS\n"}},
              [&](const std::string& format) {
                return hanwa({"analyze", "--format", format}, "書いた\r\n\n밥").out;
              });
  EXPECT_EQ(hanwa({"analyze", "--format", "jsonl"}, "\n 밥\n").out,
            "{\"tokens\":[]}\n"
            R"({"tokens":[{"surface":"밥","base":"밥","pos":"NNG","start":1,"end":4}]})"
            "\n");
  EXPECT_THAT(hanwa({"analyze", "--all"}, "가는데").out,
              HasSubstr("가는데\t가/{VV,VX} + 는데/{EC"));
  EXPECT_EQ(hanwa({"analyze", "--format", "wakati"}, repeated("猫だ。", 20000) + "\n").out,
            repeated("猫 だ 。 ", 20000) + "\n");
}

TEST_F(Command, ExplainSaysWhy) {
  index_samples();
  EXPECT_THAT(hanwa({"explain", "db", "書く 祖母", "ja-letter"}).out,
              HasSubstr("The document matches"));
  EXPECT_THAT(hanwa({"explain", "db", "京都", "ja-tokyo"}).out,
              MatchesRegex(".*✗ 京都.*:東京 [0-9]+:都 .*does not match: it lacks 京都.*"));
  EXPECT_THAT(hanwa({"explain", "db", "手紙 -切手", "ja-letter"}).out,
              HasSubstr("it has what the query excludes"));
  EXPECT_THAT(hanwa({"explain", "db", "\"手紙へ祖母\"", "ja-letter"}).out,
              HasSubstr("but not adjacent, in order"));
}

TEST_F(Command, DictBuildsChecksAndDescribes) {
  write_tiny_source(*this, "tiny");
  EXPECT_EQ(hanwa({"dict", "build", "tiny", "tiny.dict"}).status, 0);
  EXPECT_THAT(hanwa({"dict", "info", "tiny.dict", "--licence"}).out,
              MatchesRegex(".*language: ja.*source: 6.*made-up licence.*"));
  write("good.txt", "뮬라온 NNP\n");
  write("bad.txt", "뮬라온\n뮬라텍 NNPP\n");
  const Outcome outcome = hanwa({"dict", "check", "tiny.dict", "good.txt", "bad.txt"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "tiny.dict: all checksums are right\ngood.txt: 1 user word\n");
  EXPECT_THAT(outcome.err,
              HasSubstr("bad.txt:2: unknown part of speech \"NNPP\"; did you mean \"NNP\"?"));
}

TEST_F(Command, DictCheckPassesTheManualsExamples) {
  const auto example = [&](const std::string& page, const std::string& kind) {
    const std::string text = read_file(source_path("docs/" + page + ".md"));
    const std::size_t start = text.find('\n', text.find("```" + kind));
    return write(page + '.' + kind, text.substr(start, text.find("```", start) - start));
  };
  const Outcome outcome = hanwa({"dict", "check", example("configuration", "jsonc"),
                                 example("documents", "jsonc"), example("dictionaries", "text")});
  EXPECT_EQ(outcome.err, "");
  EXPECT_THAT(outcome.out,
              MatchesRegex(".*: 1 user word and 1 synonym rule\n.*: 0 user.*: 3 user words\n"));
}

}  // namespace
}  // namespace hanwa::test
