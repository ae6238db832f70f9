// Text in any encoding is read rightly, or reported with its file and line.
#include "cli/command_fixture.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

class Encodings : public CommandFixture {
 protected:
  std::string in(const std::string& encoding, const std::string& text) const {
    return run({"iconv", "-f", "UTF-8", "-t", encoding}, text).out;
  }

  /// The text that `analyze` reads in `bytes`, without spaces, and then its messages.
  std::string read(const std::string& bytes, const std::string& encoding = "") const {
    Outcome outcome = hanwa({"analyze", "--format", "wakati", "--encoding", encoding}, bytes);
    EXPECT_EQ(outcome.status, outcome.err.empty() ? 0 : 1);
    std::erase_if(outcome.out, [](char c) { return c == ' ' || c == '\n'; });
    return outcome.out + outcome.err;
  }

  static std::string row(const std::string& id, const std::string& text) {
    return R"({"id": ")" + id + R"(", "text": ")" + text + "\"}\n";
  }
};

TEST_F(Encodings, TheAnalyzersTellShortTextsApart) {
  for (const auto& [encoding, text] :
       Cases{{"CP949", "ㅋㅋㅋㅋ 이 영화 정말 재미있게 봤어요"},
             {"CP949", "한편, 《영락경》에"},
             {"CP949", "김철수,이영희,박민준"},
             {"CP949", "大韓民國의 主權은 國民에게 있고, 모든 權力은 國民으로부터 나온다"},
             {"EUC-JP", "東京都 千代田区"},
             {"EUC-JP", "学校"},
             {"EUC-JP", "ありがとう"},
             {"CP932", "髙橋①"},
             {"CP932", "ﾔﾏﾀﾞ ﾀﾛｳ,ｶ)ﾄｳｷﾖｳｼﾖｳｼﾞ,ｽｽﾞｷ ﾊﾅｺ"}}) {
    EXPECT_EQ(read(in(encoding, text)), read(text)) << encoding;
  }
}

TEST_F(Encodings, WhatCannotBeToldAsksForTheEncoding) {
  const std::string bytes = in("EUC-JP", "〈A〉");
  EXPECT_THAT(read(bytes), HasSubstr("name its encoding with --encoding"));
  EXPECT_EQ(read(bytes, "euc-jp"), "〈A〉");
  const std::string chinese = "今天下午我们在图书馆开会讨论了明年的研究计划和经费问题";
  EXPECT_THAT(read(in("GBK", chinese)), HasSubstr("name its encoding with --encoding"));
  EXPECT_EQ(read(in("GBK", chinese), "gb2312"), chinese);
  for (const std::string western : {"Herr Müller", "don’t", "résumé", "café au lait", "»Datei«"})
    EXPECT_THAT(read(in("CP1252", western)), HasSubstr("input:1: the line has bytes")) << western;
}

TEST_F(Encodings, OneBadCharacterIsReportedAndGarblesNothing) {
  EXPECT_EQ(read("\xAD\xA1" + in("EUC-JP", "会議の資料")), "①会議の資料");
  const std::string fault = "hanwa: standard input:2: the line has bytes that are not valid ";
  EXPECT_EQ(read("a\r\n\xA9\xA1" + in("EUC-JP", "会議の資料")),
            "a\uFFFD会議の資料" + fault + "EUC-JP\n");
  EXPECT_EQ(read("a\r\xC9\xA1" + in("CP949", "회의 자료를 읽었다")),
            "a\uFFFD회의자료를읽었다" + fault + "EUC-KR\n");
  EXPECT_EQ(read("a\n\x85\x9F" + in("CP932", "会議の資料")),
            "a\uFFFD会議の資料" + fault + "Shift_JIS\n");
  EXPECT_THAT(read(in("UTF-16", "a\n猫") + '\x3D'), HasSubstr(fault + "UTF-16LE"));
}

TEST_F(Encodings, ARecordInAnotherEncodingThanItsFileIsReadInItsOwn) {
  const Cases texts{{"UTF-8", "김밥을 싸서 소풍을 갔다"},
                    {"CP949", "국수를 삶아서 맛있게 먹었다"},
                    {"CP932", "図書館で雑誌を借りた"},
                    {"EUC-JP", "会議の資料を読んだ"},
                    {"ISO-2022-JP", "明日は雨が降る"}};
  for (const auto& [main_encoding, main_text] : texts) {
    std::string bytes = repeated(in(main_encoding, row("main", main_text)), 50);
    for (const auto& [encoding, text] : texts)
      bytes += in(encoding, row(encoding, text)) + in(main_encoding, row("main", main_text));
    write("a.jsonl", bytes);
    shell("rm -rf db");
    ok({"index", "db", "a.jsonl"});
    EXPECT_EQ(ids("소풍 OR 국수 OR 雑誌 OR 資料 OR 雨"),
              "CP932 CP949 EUC-JP ISO-2022-JP UTF-8 main")
        << main_encoding;
  }
}

TEST_F(Encodings, EveryReaderNamesTheLineThatItCouldNotRead) {
  const std::string damaged = "学校へ\xFF\xE3行く";
  write("a.jsonl", repeated(row("a", "plain"), 4000) + row("b", damaged));
  write("a.csv", "id,text\nc," + damaged);
  write("a.txt", "猫\n\n" + damaged);
  write("words.txt", "ぴえん\n" + damaged);
  write("words.json", R"({"ja": {"user_dictionaries": ["words.txt"]}})");
  write("stop.json", "{\n\n\"ja\": {\"stop_words\": [\"" + damaged + "\"]}}");
  for (const auto& [command, place] : Cases{{"index db a.jsonl", "a.jsonl:4001"},
                                            {"index db a.csv", "a.csv:2"},
                                            {"index db a.txt", "a.txt:3"},
                                            {"analyze a.txt", "a.txt:3"},
                                            {"search db --queries <(tail -2 a.jsonl)", ":2"},
                                            {"analyze --config words.json", "words.txt:2"},
                                            {"analyze --config stop.json", "stop.json:3"}}) {
    const Outcome outcome = shell("$H " + command);
    EXPECT_NE(outcome.status, 0) << command;
    EXPECT_THAT(outcome.err, HasSubstr(place + ": the line has bytes that are not valid UTF-8"));
  }
  EXPECT_EQ(ids("学校 行く"), "a.txt b c");
}

TEST_F(Encodings, APageDeclaresItsEncodingAsForABrowser) {
  // These bytes are also a word of EUC-KR, which detection would prefer.
  const std::string body = "<p>" + in("EUC-JP", "辞随");
  std::vector<std::string> names;
  for (const std::string head :
       {"<meta charset = \"euc-jp\">", "<META CHARSET=X-EUC-JP>",
        "<meta content='text/html; charset = \"euc-jp\"' http-equiv=Content-Type>",
        "<?xml version=\"1.0\" encoding='EUC-JP'?>",
        "<script src=a.js charset=euc-kr></script><meta charset=euc-jp>",
        "<script>'<meta charset=euc-kr>'</script><meta charset=euc-jp>",
        "<!-- <meta charset=euc-kr> --><meta/charset=euc-jp>",
        "<meta name=x content='charset=euc-kr'><meta charset=no-such><meta charset=euc-jp>",
        "<a title='<meta charset=euc-kr>'></a><meta charset=euc-jp>"}) {
    write("in/" + names.emplace_back(std::to_string(names.size()) + ".html"), head + body);
  }
  write("in/label.html", "<meta charset=ksc5601>" + body);
  write("in/saved.html", "<meta charset=euc-jp><p>서울");
  write("in/untrue.html", "<meta charset=iso-8859-1><p>" + in("CP949", "서울에 갔다"));
  write("in/western.html", "<meta charset=iso-8859-1><p>" + in("CP1252", "Müller"));
  ok({"index", "db", "in"});
  EXPECT_EQ(ids("辞随"), "in/" + join(names, " in/"));
  EXPECT_EQ(ids("서울"), "in/label.html in/saved.html in/untrue.html");
  EXPECT_EQ(ids("müller"), "in/western.html");
}

}  // namespace
}  // namespace hanwa::test
