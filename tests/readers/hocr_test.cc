// hOCR, from Tesseract and in the shapes that other engines give it.
//
// tesseract/ has the output of Tesseract 5.3 for the two texts below, set in Noto Sans CJK: plain,
// with `lstm_choice_mode=1` (timesteps) or `=2` (choices), and with `hocr_char_boxes=1` (boxes).
#include "cli/command_fixture.h"
#include "readers/readers.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Hocr = CommandFixture;

std::string first_guesses_in(const std::string& hocr) {
  std::string text;
  for (const auto& position : candidates_of_hocr(hocr, "scan")) text += position.at(0).text;
  return text;
}

std::string boxed_word(const std::string& box, const std::string& text) {
  return "<span class='ocrx_word' title='bbox " + box + "'>" + text + "</span> ";
}

TEST_F(Hocr, EachModeOfTesseractGivesTheTextWithItsSpaces) {
  for (const std::string mode : {"plain", "timesteps", "choices", "boxes"}) {
    const auto file = [&](const std::string& language) {
      return source_path("tests/readers/tesseract") / (language + '-').append(mode + ".hocr.gz");
    };
    EXPECT_EQ(first_guesses_in(run({"gzip", "-dc", file("ko")}).out),
              "대한민국의 수도는 서울이다. 나는 어제\n도서관에서 책 3권을 빌렸다.")
        << mode;
    EXPECT_EQ(first_guesses_in(run({"gzip", "-dc", file("ja")}).out),
              "東京の図書館で本を借りた。昨日は新しいUSB cableを買った。")
        << mode;
    std::filesystem::remove_all(path("db"));
    ok({"index", "db", file("ko"), file("ja")});
    EXPECT_THAT(ids("대한민국 도서관 빌리다"), ::testing::EndsWith("ko-" + mode + ".hocr.gz"));
    EXPECT_THAT(ids("図書館 新しい"), ::testing::EndsWith("ja-" + mode + ".hocr.gz"));
  }
}

TEST_F(Hocr, OtherEnginesShapesAreRead) {
  expect_each(
      {{"<title>scan</title><span class='ocr_line'>서울의 <b>도</b>서관</span>"
        "<span class='ocrx_line'>\n  둘째  줄\n</span>",
        "서울의 도서관\n둘째 줄"},
       {"<span class='low ocrx_word'>서울의</span><span class='ocrx_word x'><em>강</em></span>",
        "서울의 강"},
       {"<p class='ocr_par'>東京<p class='ocr_par'><span class='ocrx_word'>京都", "東京\n\n京都"},
       {boxed_word("0 0 30 30", "이") + boxed_word("45 0 75 30", "그") +
            boxed_word("90 0 120 30", "저"),
        "이 그 저"},
       {boxed_word("0 0 60 30", "대한") + boxed_word("62 0 122 30", "민국"), "대한민국"},
       {boxed_word("0 0 30 30", "서") + boxed_word("0 32 30 62", "울") +
            boxed_word("0 80 30 110", "강"),
        "서울 강"}},
      first_guesses_in);
}

TEST_F(Hocr, ALongTextIsAnalysedInBlocks) {
  const std::string text = repeated("猫", 40000) + "と図書館";
  EXPECT_EQ(Analyzer().choose({{{text}}}).text, text);
  write("long.hocr", "<span class='ocr_line'>" + repeated("도서관에서 ", 5000) + "김밥</span>");
  ok({"index", "db", "long.hocr"});
  EXPECT_EQ(ids("\"도서관에서 김밥\""), "long.hocr");
}

}  // namespace
}  // namespace hanwa::test
