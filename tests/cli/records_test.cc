// Tables and JSON as programs and people write them, and the values in their fields.
#include <xapian.h>

#include "cli/command_fixture.h"
#include "database/field_values.h"
#include "database/parsed_record.h"
#include "readers/readers.h"
#include "support/texts.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

using namespace std::string_literals;

class Records : public CommandFixture {
 protected:
  /// Each record of a file as `line:id=text`, and each fault as `line!`, between bars.
  std::string records_in(const std::string& name, const std::string& bytes) const {
    std::vector<std::string> found;
    TextInput input(write(name, bytes), "");
    const auto add = [&](std::size_t line, std::string json) {
      const ParsedRecord record(std::move(json), "");
      found.push_back(std::to_string(line) + ':' + record.id() + '=' +
                      record.field("text").value_or(""));
    };
    const auto fault = [&](std::size_t line, const std::string&) {
      found.push_back(std::to_string(line) + '!');
    };
    read_records(input, format_of(name).value_or(InputFormat::text), default_fields(),
                 {add, fault});
    return join(found, "|");
  }
};

TEST_F(Records, EachExtensionHasItsFormatInAnyCaseAndGzipped) {
  for (const auto& [extensions, format] : std::vector<std::pair<std::string_view, InputFormat>>{
           {"txt text TXT.GZ", InputFormat::text},
           {"md markdown", InputFormat::markdown},
           {"html htm xhtml", InputFormat::html},
           {"jsonl ndjson", InputFormat::jsonl},
           {"docx docm xlsx xlsm pptx pptm ppsx odt ods odp odg hwpx", InputFormat::office}}) {
    for (const std::string_view extension : split_words(extensions))
      EXPECT_EQ(format_of("a." + std::string(extension)), format) << extension;
  }
}

TEST_F(Records, AQuoteInTsvIsTextUnlessItQuotesACell) {
  expect_each(
      {{"1\t\"정말\n2\t김밥\n3\t그가 \"좋다\"고\n", "2:1=\"정말|3:2=김밥|4:3=그가 \"좋다\"고"},
       {"1\t\"a\n2\tb\n3\tc\"\n", "2:1=\"a|3:2=b|4:3=c\""},
       {"1\t\"a\n2\t\"b\"\n3\t\"\n", "2:1=\"a|3:2=b|4:3=\""},
       {"\"1\ta\"\n", "2:\"1=a\""},
       {"1\t\"a\n\"\"b\"\"\"\n2\tc\n", "2:1=a\n\"b\"|4:2=c"},
       {"1\t\"a\tb\"\n", "2:1=a\tb"}},
      [&](const std::string& rows) { return records_in("a.tsv", "id\ttext\n" + rows); });
}

TEST_F(Records, CsvKeepsItsRowsWhateverItsQuotes) {
  expect_each({{"id,\"price\r\n(won)\",text\r\n1,2,a\r\n", "3:1=a"},
               {"\"a \"\"b\"\"\nc\";id;text\n;1;a\n", "3:1=a"},
               {"\"Sales\nid,text\n1,a\n", "3:1=a"},
               {"Title,Sales\nid,text\n1,a\n", "3:1=a"},
               {"text|id\na,b|1\n", "2:1=a,b"},
               {repeated("\n", 49) + "id,text\n1,a\n", "51:1=a"},
               {"id,text\n1,\"a\n2,b\n3,\"c\"\n", "2!|3:2=b|4:3=c"},
               {"id,text\n1,\"a,b\" c\n", "2:1=\"a,b\" c"},
               {"id,text\n1,a\n\uFEFFid,text\n2,b", "2:1=a|4:2=b"}},
              [&](const std::string& table) { return records_in("a.csv", table); });
}

TEST_F(Records, AnyCellsThatASpreadsheetQuotesComeBack) {
  Random random(18);
  for (const std::string separator : {",", ";", "\t"}) {
    std::string table = "text" + separator + "id\n";
    std::vector<std::string> expected;
    for (int i = 0; i < 300; ++i) {
      const std::string text = 'a' + random.text_of("\"|\"\"|,|;|\n| |猫", 8) + 'z';
      const std::string id = std::to_string(i);
      expected.push_back(std::to_string(std::ranges::count(table, '\n') + 1) + ':');
      expected.back().append(id).append("=").append(text);
      table.append("\"").append(join(split(text, '"'), "\"\"")).append("\"");
      table.append(separator).append(id) += '\n';
    }
    EXPECT_EQ(records_in("a.csv", table), join(expected, "|"));
  }
}

// Each of these would take hours if its cost were quadratic.
TEST_F(Records, LongRunsOfQuotesAreRead) {
  constexpr std::size_t kCount = 300000;
  const std::string cell = 'x' + repeated("\"", kCount);
  EXPECT_TRUE(records_in("a.csv", "id,text\n1," + repeated(" ", kCount) + cell) == "2:1=" + cell);
  EXPECT_EQ(records_in("a.tsv", "id\ttext\n" + repeated("\"\"x\t", kCount)), "2!");
}

TEST_F(Records, JsonWhoseMeaningIsClearIsRead) {
  expect_each({{R"({"id": 1, "text": "a\ud83d"})", "1:1=a\uFFFD"},
               {R"({"id": 1, "text": "\ud83d\ud83d\ude00\\ud83d"})", "1:1=\uFFFD😀\\ud83d"},
               {R"({"id": 1e400, "x": [NaN, -Infinity], "text": "1e400"})", "1:1e400=1e400"},
               {"{\"id\": 1, \"text\": \"a\0b\tc\"}"s, "1:1=a\0b\tc"s},
               {"{\"id\": 1}\0\0{\"id\": 2}\n\0\0\n{\"id\": 3}"s, "1:1=|1:2=|3:3="},
               {R"({"ID": "b", "id": "a", "Text": "x", "TEXT": "y"})", "1:a=x"},
               {R"({"Id": "a", "ID": "b"})", "1:a="},
               {R"({"id": "a", "id": "a", "text": "x", "text": "y"})", "1:a=x\n\ny"}},
              [&](const std::string& lines) { return records_in("a.jsonl", lines); });
  EXPECT_THAT(hanwa({"index", "db", "-"}, R"({"id": 1, "id": 2, "text": "a"})").err,
              HasSubstr("input:1: \"id\" is given twice"));
  EXPECT_THAT(hanwa({"index", "db", "-"}, "{\"id\": 1, \"text\": \"a\"}\0rest"s).err,
              HasSubstr("input:1"));
  ok({"index", "db", "-"}, R"({"id": "a", "ID": "b", "text": "猫\ud83d", "rank": 1e400})");
  EXPECT_EQ(ids("猫 id:a"), "a");
}

TEST_F(Records, WhatTheFirstReleaseStoredKeepsItsId) {
  for (const auto& [stored, id] : Cases{{R"(1{"id": "a", "ID": "b"})", "a\n\nb"},
                                        {R"(1{"ID": 7})", "7"},
                                        {R"(1{"id": [1, true]})", "1\n\ntrue"},
                                        {"1\"c\"\n{\"id\": 1, \"id\": 2}", "c"},
                                        {"1{\"id\": \"a\"}\0rest"s, "a"}}) {
    const ParsedRecord record = ParsedRecord::from_stored(stored);
    EXPECT_EQ(record.id(), id);
    EXPECT_EQ(ParsedRecord::from_stored(record.to_stored()).id(), id);
  }
}

TEST_F(Records, NoOutputSteersATerminal) {
  const std::string right_to_left = to_utf8(std::u32string{0x202E});
  const std::string text = "猫\u009B2J\x7F" + right_to_left + "犬";
  ok({"index", "db", "-"}, R"({"id": "\u009b", "title": "\u009b", "text": ")" + text + "\"}");
  const std::string json = ok({"search", "db", "猫", "--format", "jsonl"});
  EXPECT_THAT(json, HasSubstr(R"("id":"\u009B")"));
  const std::string all = json + ok({"search", "db", "猫"}) +
                          ok({"search", "db", "猫", "--format", "trec"}) +
                          ok({"analyze", "--format", "jsonl"}, text) + ok({"analyze"}, text);
  for (const char* control : {"\u009B", "\x7F", right_to_left.c_str()})
    EXPECT_THAT(all, Not(HasSubstr(control)));
}

TEST_F(Records, ADecomposedNameIsItsField) {
  write("config.json", R"({"fields": {"한": {}, "\u30ab\u3099": {}}})");
  write("a.csv", "id,\u1112\u1161\u11AB,ガ\n1,국수,라면\n");
  ok({"index", "db", "a.csv", "--config", "config.json"});
  EXPECT_EQ(ids("국수 라면"), "1");
}

TEST_F(Records, ATitleIsTextEnough) {
  write("a.jsonl", R"({"id": 1, "title": "신라면"})");
  write("a.csv", "Products\nid,title,type\n2,신라면,food\n3,짜파게티,text\n");
  ok({"index", "db", "a.jsonl", "a.csv"});
  EXPECT_EQ(ids("신라면"), "1 2");
  EXPECT_THAT(ok({"search", "db", "짜파게티"}), HasSubstr("짜파게티  [3]"));
}

TEST_F(Records, ADateIsItsDayOrIsRefused) {
  const auto day_of = [](std::string_view text) {
    return sortable_value({.type = Field::Type::date}, text).value_or("refused");
  };
  for (const std::string_view text :
       split("2024-03-05|2024/3/5|2024. 3. 5.|2024 03 05|20240305|20240305103000|20240305T1030|"
             "2024-03-05T23:30:00-05:00|2024-03-05 10:30|2024.03.05(화)|2024년 3월 5일 오후 3시|"
             "２０２４年３月５日（火）|2024年(令和6年)3月5日|2024(令和6)年3月5日|令和6年(2024年)"
             "3月5日|"
             "令和6年3月5日|㋿6年3月5日|R6.3.5|R06/03/"
             "05|令和六年三月五日|二〇二四年三月五日|"
             "단기 4357년 3월 5일|2024-Mar-05|5 March 2024|05-Mar-2024|Mar. 5th, 2024|"
             "Tue, 05 Mar 2024 10:30:00 +0900|2024:03:05 10:30:00|2024_03_05",
             '|')) {
    EXPECT_EQ(day_of(text), "20240305") << text;
  }
  expect_each({{"平成元年1月8日", "19890108"},
               {"昭和六十四年一月七日", "19890107"},
               {"25/03/2024", "20240325"},
               {"2024년 3월", "20240301"},
               {"2024", "20240101"}},
              day_of);
  for (const std::string_view text : split(
           "01/02/2024|24.3.5|240305|202403|45356|2024년 3분기|2024-W10|2024-Q1|2024年度|2024-065|"
           "2024년 3월 2주|2024년 3~5월|2024-03 10:00|2024-03/04|2024年3月上旬|2023-02-29|2024-13|"
           "2024年(令和5年)3月5日|令和0年1月1日|2024년 3월 5일(음력)|3月5日",
           '|')) {
    EXPECT_EQ(day_of(text), "refused") << text;
  }
}

TEST_F(Records, AnAmountIsItsNumberOrIsRefused) {
  const auto stored = [](std::string_view text) {
    return sortable_value({.type = Field::Type::number}, text);
  };
  for (const auto& [texts, number] : std::vector<std::pair<std::string_view, double>>{
           {"1200|+1,200|1.2e3|1,200원|1,200 원|¥1,200|￥１，２００|₩1,200|\\1,200|¥1,200-|1200円|"
            "KRW 1,200|$1,200.00|1 200|千二百円|금 천이백 원정|1천2백원",
            1200},
           {"1만 2천 원|1.2万円|1万2,000円", 12000},
           {"-1,200|−1200|-¥1,200|¥-1,200", -1200}}) {
    for (const std::string_view text : split(texts, '|'))
      EXPECT_EQ(stored(text), Xapian::sortable_serialise(number)) << text;
  }
  for (const std::string_view text : split("1,2|1,2000|0,120|1234,567|1.234,567|12%|(300)|▲300|1~"
                                           "2만원|100-200|사원|원|--1|1e400|nan",
                                           '|'))
    EXPECT_EQ(stored(text), std::nullopt) << text;
}

TEST_F(Records, LocalValuesAreFoundByEitherSpelling) {
  write("a.csv",
        "id,text,date,size\n1,김밥,令和6年3月5日,\"1,200원\"\n2,寿司,2024-Mar-05,\"¥1,200\"\n");
  ok({"index", "db", "a.csv"});
  EXPECT_EQ(ids("date:2024-03-05 size:1200"), "1 2");
  EXPECT_EQ(ids("date:令和6年 size:1200원"), "1 2");
}

}  // namespace
}  // namespace hanwa::test
