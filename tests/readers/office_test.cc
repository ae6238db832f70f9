// The formats that are zipped XML.
#include <array>
#include <random>

#include "readers/document_fixture.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

using Office = DocumentFixture;
using ::testing::HasSubstr;

std::string word_run(const std::string& text) { return "<w:r><w:t>" + text + "</w:t></w:r>"; }
std::string word_paragraph(const std::string& xml) { return "<w:p>" + xml + "</w:p>"; }

TEST_F(Office, WordsStayWholeHoweverTheyAreCutIntoRuns) {
  std::mt19937 random(1);
  for (int round = 0; round < 5; ++round) {
    std::string xml = "<w:r><w:t>";
    for (const char32_t c : std::u32string(U"국민건강보험 東京都 word")) {
      if (random() % 2 == 0) xml += "</w:t></w:r><w:proofErr/>\n<w:r><w:rPr><w:b/></w:rPr><w:t>";
      append_utf8(xml, c);
    }
    EXPECT_EQ(record("a.docx", docx_of(word_paragraph(xml + "</w:t></w:r>"))),
              R"({"text":"국민건강보험 東京都 word"})");
  }
}

TEST_F(Office, DocxHasWhatWordShows) {
  const std::string box = "<w:txbxContent>" + word_paragraph(word_run("箱")) + "</w:txbxContent>";
  const std::string body = word_paragraph(
      "<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:ruby><w:rt>" + word_run("とうきょう") +
      "</w:rt><w:rubyBase>" + word_run("東京") + "</w:rubyBase></w:ruby><mc:Choice>" + box +
      "</mc:Choice><mc:Fallback>" + box + "</mc:Fallback><w:moveFrom>" + word_run("旧") +
      "</w:moveFrom><w:instrText>PAGE</w:instrText>" + word_run("都") + "<w:tab/>" +
      word_run("R&amp;D"));
  const Parts more = {
      {"word/footer1.xml", word_paragraph(word_run("脚"))},
      {"docProps/core.xml",
       "<c><dc:title>題</dc:title><dc:creator>山田</dc:creator><cp:keywords>a, b; "
       "c、d</cp:keywords>"
       "<d:created>2020-01-01T00:00:00Z</d:created><d:modified>2024-03-05T01:00:00Z</d:modified></"
       "c>"}};
  EXPECT_EQ(record("a.docx", docx_of(body, more)),
            R"({"title":"題","author":"山田","keywords":["a","b","c","d"],"date":"2024-03-05",)"
            R"("text":"東京都 R&D|箱|脚"})");
}

TEST_F(Office, XlsxHasItsCellsInOrderWithDatesAndWithoutReadings) {
  const Parts parts = {
      {"xl/workbook.xml", R"(<workbook><sheet name="예산"/></workbook>)"},
      {"xl/styles.xml",
       R"(<s><numFmt numFmtId="170" formatCode="yyyy&quot;년&quot;"/>)"
       R"(<numFmt numFmtId="171" formatCode="[Red]0&quot;day&quot;"/><cellStyleXfs><xf/></cellStyleXfs>)"
       R"(<cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="170"/><xf numFmtId="171"/></cellXfs></s>)"},
      {"xl/sharedStrings.xml",
       "<sst><si/><si><r><t>本</t></r><r><t>部_x000A_長</t></r><rPh><t>ホンブ</t></rPh></si></"
       "sst>"},
      {"xl/worksheets/sheet1.xml",
       R"(<row><c t="s"><v>1</v></c><c t="inlineStr"><is><t>하천</t></is></c><c s="1"/>)"
       R"(<c><f>A1+B1</f><v>0.30000000000000004</v></c><c s="1"><v>45356.5</v></c>)"
       R"(<c s="2"><v>45292</v></c><c s="3"><v>45356</v></c><c><v>1234567890123456</v></c></row>)"},
      {"xl/comments1.xml", "<comment><text><t>메모</t></text></comment>"}};
  EXPECT_EQ(
      record("a.xlsx", zip_of(parts)),
      R"({"text":"예산|本部\n長|하천|0.3|2024-03-05|2024-01-01|45356|1234567890123456|메모"})");
}

TEST_F(Office, PptxHasItsSlidesAndNotesButNotItsLayouts) {
  const auto slide = [](const std::string& text) { return "<a:p><a:t>" + text + "</a:t></a:p>"; };
  EXPECT_EQ(record("a.pptx", zip_of({{"ppt/slides/slide10.xml", slide("十")},
                                     {R"(ppt\slides\slide2.xml)", slide("二")},
                                     {"ppt/notesSlides/notesSlide1.xml", slide("注")},
                                     {"ppt/slideLayouts/slideLayout1.xml", slide("雛形")}})),
            R"({"text":"二|十|注"})");
}

TEST_F(Office, EachPartWithTextIsRead) {
  const std::string text = "<a:p><a:t>猫</a:t></a:p>";
  const std::string label =
      "<c:ser><c:strRef><c:f>A1</c:f><c:v>猫</c:v></c:strRef><c:numRef><c:v>1</c:v></c:numRef></"
      "c:ser>";
  const std::vector<std::array<std::string, 3>> cases = {
      {"word/document.xml", "word/footnotes.xml", text},
      {"word/document.xml", "word/endnotes.xml", text},
      {"word/document.xml", "word/comments.xml", text},
      {"word/document.xml", "word/header_first.xml", text},
      {"word/document.xml", "word/diagrams/data1.xml", text},
      {"word/document.xml", "word/charts/chart1.xml", label},
      {"xl/workbook.xml", "xl/worksheets/Prices.xml", R"(<c t="str"><v>猫</v></c>)"},
      {"xl/workbook.xml", "xl/comments/comment1.xml", "<comment><t>猫</t></comment>"},
      {"xl/workbook.xml", "xl/drawings/drawing1.xml", text},
      {"ppt/presentation.xml", "ppt/comments/modernComment_1_A.xml", text},
      {"ppt/presentation.xml", "ppt/slides/charts/chart.xml", label},
      {"content.xml", "Object 1/content.xml", text},
      {"Contents/section0.xml", "Contents/masterpage0.xml", text},
  };
  for (const auto& [body, part, xml] : cases)
    EXPECT_EQ(record("a", zip_of({{body, "<a/>"}, {part, xml}})), R"({"text":"猫"})") << part;
}

TEST_F(Office, DeletedTextIsLeftOutAndAnInsertedFileIsReported) {
  const Read result = read(
      "a.docx", docx_of(word_paragraph("<w:del>" + word_run("犬") + "</w:del>" + word_run("猫")) +
                            "<w:altChunk/>",
                        {{"docProps/core.xml", "<d:created>2020-01-02T00:00:00Z</d:created>"}}));
  EXPECT_THAT(result.records, ::testing::ElementsAre(R"({"date":"2020-01-02","text":"猫"})"));
  EXPECT_THAT(result.faults, ::testing::ElementsAre(HasSubstr("a part is in HTML or RTF")));
}

TEST_F(Office, OdfKeepsAWordWholeAroundRubyAndNotes) {
  const Parts parts = {
      {"meta.xml",
       "<m><dc:creator>b</dc:creator><meta:initial-creator>a</meta:initial-creator>"
       "<dc:date>0000-00-00T00:00:00</dc:date></m>"},
      {"styles.xml", "<text:p>머리말</text:p>"},
      {"META-INF/manifest.xml", R"(<m:file-entry m:full-path="/" m:media-type="a.text"/>)"},
      {"content.xml",
       "<b><text:tracked-changes><text:p>旧</text:p></text:tracked-changes><text:h>見出し</text:h>"
       "<text:p><text:ruby><text:ruby-base>東</text:ruby-base><text:ruby-text>とう</text:ruby-text>"
       "</text:ruby><text:note><text:note-citation>1</text:note-citation><text:p>注</text:p>"
       "</text:note><text:span>京</text:span><text:s/>都</text:p></b>"}};
  EXPECT_EQ(record("a.odt", zip_of(parts)), R"({"author":"a","text":"見出し|東京 都|注|머리말"})");
}

TEST_F(Office, HwpxIsReadEvenIfItIsNamedHwp) {
  const std::string file =
      zip_of({{"Contents/content.hpf",
               R"(<m><opf:title>공고</opf:title><opf:meta name="creator">홍길동</opf:meta>)"
               R"(<opf:meta name="ModifiedDate">2023-02-21T06:26:53Z</opf:meta></m>)"},
              {"Contents/section0.xml",
               "<hp:p><hp:t>대한</hp:t><hp:tbl><hp:p><hp:t>표<hp:fwSpace/>안</hp:t></hp:p></hp:tbl>"
               "<hp:dutmal><hp:mainText>民國</hp:mainText><hp:subText>민국</hp:subText></"
               "hp:dutmal></hp:p>"}});
  for (const char* name : {"a.hwpx", "a.HWP", "a"}) {
    EXPECT_EQ(record(name, file),
              R"({"title":"공고","author":"홍길동","date":"2023-02-21","text":"대한民國|표 안"})");
  }
}

TEST_F(Office, WhatCannotBeReadIsNamedWithItsCause) {
  const std::string good = docx_of(word_paragraph(word_run("猫")));
  std::string deep;
  for (int level = 0; level < 1000; ++level) deep += "<a>";
  const std::string entity = "<!DOCTYPE p [<!ENTITY e SYSTEM \"" + write("other.txt", "犬") +
                             "\">]><w:p><w:t>&e;</w:t></w:p>";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "not a whole zip archive"},
      {good.substr(0, good.size() / 2), "not a whole zip archive"},
      {docx_of("<w:p>"), "damaged: word/document.xml: mismatched tag"},
      {docx_of("<w:p><w:drawing/></w:p>"), "no text"},
      {zip_of({{"readme", "猫"}}), "not a DOCX"},
      {ole_of({{"EncryptedPackage", "x"}}), "encrypted"},
      {ole_of({{"WordDocument", "x"}}), "need a converter"},
      {zip_of({{"content.xml", "x"}, {"META-INF/manifest.xml", "<m:encryption-data/>"}}),
       "encrypted"},
      {docx_of(deep), "256 levels"},
      {zip_of({{"word/document.xml", entity}}), "declares entities"},
      {zip_of({{"content.xml", R"(<!DOCTYPE p SYSTEM "a.dtd"><p>a&e;</p>)"}}), "another file"},
  };
  for (const auto& [bytes, cause] : cases) EXPECT_THAT(refusal("a.docx", bytes), HasSubstr(cause));
}

TEST_F(Office, AZipBombIsRefusedEvenIfItLiesAboutItsSize) {
  std::string bomb = docx_of(std::string(std::size_t{34} << 20, ' '));
  EXPECT_THAT(refusal("a.docx", bomb), HasSubstr("zip bomb"));
  bomb.replace(bomb.rfind("PK\1\2") + 24, 4, little_endian(100, 4));
  EXPECT_THAT(refusal("a.docx", bomb), ::testing::ContainsRegex("zip bomb|damaged"));
}

}  // namespace
}  // namespace hanwa::test
