// File formats, encodings, fields and limits.
#include <xapian.h>

#include "cli/command_fixture.h"
#include "progress.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

class Input : public CommandFixture {
 protected:
  std::string encoded(const std::string& text, const std::string& encoding) const {
    return run({"iconv", "-f", "UTF-8", "-t", encoding}, text).out;
  }
};

TEST_F(Input, EachFormatInAFolderIsIndexed) {
  write("in/a.txt", "猫が走る");
  write("in/b.md", "# 見出し\n\n**猫**と[犬](http://example.com/hidden)");
  write("in/sub/c.HTML",
        "<title>題&amp;名</title><script>秘密</script><p><ruby>猫<rt>ねこ</rt></ruby>の<b>会</"
        "b>社<p>天<td>気");
  write("in/d.json", R"([{"id": 1.0, "text": "猫"}, {"text": ["鳥", "猫"]}, {"text": "}\"猫"}])");
  write("in/e.csv", "売上の表\r\n\r\n ID ;Text\r\n7;\"猫;\r\n\"\"犬\"\"\"\r\n;\r\n");
  write("in/f.tsv", "id\ttext\n8\t\"猫\"と言う\n");
  write("in/\u1112\u1161\u11AB.txt", "猫");
  write("in/.hidden.txt", "猫");
  write("in/picture.png", "猫");
  write("in/g.jsonl.gz", run({"gzip"}, R"({"id": "gz", "text": "猫"})").out);
  ok({"index", "db", "in", "-"}, R"({"id": "piped", "text": "猫"})");
  expect_each(
      {{"猫",
        "1.0 7 8 gz in/a.txt in/b.md in/d.json:1#2 in/d.json:1#3 in/sub/c.HTML in/한.txt piped"},
       {"title:見出し OR title:題", "in/b.md in/sub/c.HTML"},
       {"\"猫の会社\"", "in/sub/c.HTML"},
       {"犬", "7 in/b.md"},
       {"秘密 OR hidden OR \"ねこ\" OR 天気", ""}},
      [&](const std::string& query) { return ids(query); });
}

TEST_F(Input, EachEncodingGivesTheResultOfUtf8) {
  const std::string japanese = "手紙を書いた。\nカタカナと漢字\n";
  const std::string korean = "도서관에서 공부했다.\n날씨가 추워요\n";
  for (const auto& [text, encodings] :
       Cases{{japanese, "UTF-16 UTF-16BE UTF-16LE CP932 EUC-JP ISO-2022-JP"},
             {korean, "UTF-16 EUC-KR"},
             {korean + "똠방각하", "CP949"}}) {
    const std::string late = repeated("plain ascii\n", 8000) + text;
    for (const std::string_view encoding : split_words(encodings)) {
      for (const std::string& whole : {text, late}) {
        EXPECT_TRUE(ok({"analyze", "--format", "terms"}, encoded(whole, std::string(encoding))) ==
                    ok({"analyze", "--format", "terms"}, whole))
            << encoding;
      }
    }
  }
  write("user.txt", encoded("ググる verb\r\nぴえんちゃん\r\n", "CP932"));
  write("config.json",
        encoded(R"({"ja": {"user_dictionaries": ["user.txt"], "stop_words": ["とても"]}})",
                "UTF-16"));
  EXPECT_EQ(ok({"analyze", "--format", "terms", "--config", "config.json"}, "とてもググった"),
            "ググる\n");
}

TEST_F(Input, FieldsFilterSortAndPage) {
  write(
      "config.json",
      R"({"fields": {"no": {"type": "id"}, "body": {}, "price": {"type": "number"}, "shop": {"type": "filter", "sortable": true}}})");
  write("a.csv",
        "no,body,price,shop,date\na,猫の本,\"1,200\",Tokyo,2024-03-01\nb,猫の絵,９００,Osaka,"
        "2023年12月5日\nc,猫の皿,30.5,ＴＯＫＹＯ,2024. 11. 2.\n");
  ok({"index", "db", "a.csv", "--config", "config.json"});
  expect_each({{"猫 shop:tokyo", "a c"},
               {"猫 price:100..1000", "b"},
               {"price:1000..", "a"},
               {"date:2024..2024", "a c"},
               {"猫 date:..2024-03", "a b"},
               {"body:絵", "b"},
               {"id:c", "c"}},
              [&](const std::string& query) { return ids(query); });
  EXPECT_EQ(join(ranked_ids({"猫", "--sort", "price"}), " "), "c b a");
  EXPECT_EQ(join(ranked_ids({"猫", "--sort=-date", "--offset", "1", "--limit", "1"}), " "), "a");
  EXPECT_EQ(join(ranked_ids({"猫はどこ", "--any", "--filter", "shop:Osaka"}), " "), "b");
  EXPECT_THAT(hanwa({"search", "db", "猫", "--sort", "prize"}).err,
              HasSubstr("did you mean \"price\"?"));
}

TEST_F(Input, TheDefaultFieldsAreOmegasAndOthersAreOnlyStored) {
  ok({"index", "db", "-"},
     R"({"id": "i", "title": "s", "text": "x", "author": "a", "keywords": "k", "lang": "ko",)"
     R"( "type": "t", "url": "u", "date": "2024-03-05", "size": 7, "note": "n"})");
  const Xapian::Document document = Xapian::Database(path("db")).get_document(1);
  const std::vector<std::string> terms(document.termlist_begin(), document.termlist_end());
  EXPECT_THAT(terms, ::testing::IsSupersetOf({"Qi", "Ss", "x", "Aa", "Kk", "Lko", "Tt", "Uu"}));
  EXPECT_EQ(document.get_value(0), "20240305");
  EXPECT_EQ(document.get_value(2), Xapian::sortable_serialise(7));
  EXPECT_EQ(ids("n"), "");
  EXPECT_THAT(document.get_data(), HasSubstr(R"("note": "n")"));
}

TEST_F(Input, AFieldMayWeighNothingOrBeMissingFromASort) {
  write("config.json", R"({"fields": {"note": {"weight": 0}}})");
  ok({"index", "db", "--config", "config.json", "--format", "csv", "-"},
     "id,text,note,size\na,猫,犬,-1\nb,猫,,\n");
  EXPECT_EQ(ids("犬"), "");
  EXPECT_EQ(ids("note:犬"), "a");
  EXPECT_EQ(join(ranked_ids({"猫", "--sort", "size"}), " "), "b a");
}

TEST_F(Input, ABadRecordIsReportedAndTheRestIndexed) {
  write("a.csv",
        "id,text,date\n1,猫,2024-01-02\n2,猫,01/02/2024\n3,猫,2024,extra\n4,猫,\n5,\"猫\n");
  write("b.json", "[\n{\"id\": 6, \"text\": \"猫\"},\n42,\n{\"id\": 7, \"text\": \"猫\"}");
  write("c.csv", "name,age\n");
  write("d.txt.gz", run({"gzip"}, repeated("猫", 999)).out.substr(0, 20));
  const Outcome outcome =
      hanwa({"index", "db", "a.csv", "b.json", "c.csv", "d.txt.gz", "missing.txt"});
  EXPECT_EQ(outcome.status, 1);
  for (const std::string fault :
       {"a.csv:3: \"date\" must be a date", "a.csv:4: the row has 4 cells",
        "a.csv:6: a quote opens", "b.json:3: expected a JSON object",
        "b.json:4: the array is not closed", "c.csv: no header row",
        "d.txt.gz: the gzipped data is damaged", "missing.txt: cannot open"}) {
    EXPECT_THAT(outcome.err, HasSubstr(fault));
  }
  EXPECT_EQ(ids("猫"), "1 2 4 6 7");
  EXPECT_EQ(ids("date:2024..2024"), "1");
}

TEST_F(Input, PastALimitComesARefusal) {
  write("deep.jsonl", R"({"text": "猫", "x": )" + repeated("[", 100000));
  EXPECT_THAT(hanwa({"index", "db", "deep.jsonl"}).err, HasSubstr("nested deeper than the limit"));
  EXPECT_THAT(hanwa({"search", "db", repeated("猫", 6000)}).err, HasSubstr("the limit is 16384"));
#ifndef HANWA_SANITIZED  // The sanitizers cannot run under a cap.
  const Outcome outcome = shell(
      "head -c 10M /dev/zero | tr '\\0' a | gzip -9 > a; for i in {1..400}; do cat a; done > "
      "bomb.jsonl.gz;"
      "cp bomb.jsonl.gz bomb.txt.gz; ulimit -v 1500000; $H index db bomb.jsonl.gz bomb.txt.gz "
      "--threads 1");
  EXPECT_THAT(outcome.err, HasSubstr("bomb.jsonl.gz: it unpacks to over 256 MiB"));
  EXPECT_THAT(outcome.err, HasSubstr("bomb.txt.gz: the record is larger than the limit"));
#endif
}

TEST_F(Input, OcrCandidatesComeFromHocrOrJson) {
  const auto group = [](const std::string& first, const std::string& second) {
    return "<span class='ocrx_cinfo' id='lstm_choices_1'><span class='ocrx_cinfo' id='choice_1' "
           "title='x_confs 60'>" +
           first + "</span><span class='ocrx_cinfo' id='choice_2' title='x_confs 30'>" + second +
           "</span></span>";
  };
  write("scan.hocr",
        "<html><p class='ocr_par'><span class='ocr_line'><span class='ocrx_word' title='x_wconf "
        "60'>東亰" +
            group("東", "束") + group("亰", "京") +
            "</span></span><span class='ocr_line'><span class='ocrx_word' title='x_wconf "
            "90'>都</span></span>");
  write("scan.jsonl", R"({"id": "j", "candidates": ["東", [["亰", 0.6], ["京", 0.3]], "に行く"]})");
  EXPECT_EQ(ok({"analyze", "scan.hocr", "--format", "wakati"}), "東京 都 \n");
  EXPECT_EQ(ok({"analyze", "scan.jsonl", "--candidates", "--format", "wakati"}), "東京 に 行く \n");
  EXPECT_EQ(ok({"analyze", "--candidates", "--format", "wakati"},
               R"({"candidates": [["犬", "猫"], "と", [["猫", 0], ["犬", 0]]]})"),
            "犬 と 猫 \n");
  // Tesseract's word may differ from all of its own choices.
  write("other.hocr", "<span class='ocrx_word' title='x_wconf 40'>東亰" + group("東", "束") +
                          group("京", "涼") + "</span>");
  EXPECT_EQ(ok({"analyze", "other.hocr", "--format", "wakati"}), "東京 \n");
  ok({"index", "db", "scan.hocr", "scan.jsonl"});
  EXPECT_EQ(ids("東京"), "j scan.hocr");
  EXPECT_THAT(ok({"search", "db", "行く"}), HasSubstr("東京に行く"));
}

TEST_F(Input, ALatticeIsDrawnWithItsTextEscaped) {
  const std::string dot = ok({"analyze", "--format", "dot"}, "猫\"\\が");
  EXPECT_THAT(dot, ::testing::StartsWith("digraph lattice {"));
  EXPECT_THAT(dot, ::testing::ContainsRegex("猫.n名詞,一般.n[0-9]+\", color=red3"));
  EXPECT_THAT(dot, HasSubstr(R"(label="\"\\\n)"));
}

TEST_F(Input, ProgressHasTheRateAndTheTimeLeftButNotInAPipe) {
  EXPECT_EQ(cli::Progress::line_for(0.25, 1000, 10),
            "25%: 1000 documents, 100 a second, 30 s left");
  EXPECT_EQ(hanwa({"index", "db", "-"}, "猫").err, "");
}

}  // namespace
}  // namespace hanwa::test
