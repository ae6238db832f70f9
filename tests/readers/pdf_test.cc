// PDF, with fonts that are not embedded and so need poppler's character maps.
#include "readers/document_fixture.h"

namespace hanwa::test {
namespace {

using Pdf = DocumentFixture;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string pdf_string(std::u16string_view text) {
  std::string hex = "<";
  for (const char16_t unit : text) {
    for (int shift = 12; shift >= 0; shift -= 4) hex += "0123456789ABCDEF"[unit >> shift & 0xF];
  }
  return hex + '>';
}

/// The fonts are H and V for Japanese, and K for Korean.
std::string shown(const std::string& font, int size, int x, int y, std::u16string_view text) {
  return "BT /" + font + ' ' + std::to_string(size) + " Tf " + std::to_string(x) + ' ' +
         std::to_string(y) + " Td " + pdf_string(text) + " Tj ET\n";
}

std::string pdf_font(const std::string& encoding, const std::string& ordering) {
  return "<</Type/Font/Subtype/Type0/BaseFont/F/Encoding/" + encoding +
         "/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/F/DW 1000"
         "/CIDSystemInfo<</Registry(Adobe)/Ordering(" +
         ordering + ")/Supplement 2>>>>]>>";
}

std::string pdf_of(const std::vector<std::string>& pages, const std::string& more_trailer = {}) {
  std::vector<std::string> objects = {"<</Type/Catalog/Pages 2 0 R>>", ""};
  std::string kids;
  for (const std::string& page : pages) {
    objects.push_back("<</Length " + std::to_string(page.size()) + ">>\nstream\n" + page +
                      "\nendstream");
    objects.push_back("<</Type/Page/Parent 2 0 R/Contents " + std::to_string(objects.size()) +
                      " 0 R>>");
    kids += std::to_string(objects.size()) + " 0 R ";
  }
  objects[1] = "<</Type/Pages/MediaBox[0 0 600 800]/Kids[" + kids + "]/Count " +
               std::to_string(pages.size()) + "/Resources<</Font<</H" +
               pdf_font("UniJIS-UCS2-H", "Japan1") + "/V" + pdf_font("UniJIS-UCS2-V", "Japan1") +
               "/K" + pdf_font("UniKS-UCS2-H", "Korea1") + ">>>>>>";
  std::string file = "%PDF-1.4\n";
  std::string table = "xref\n0 " + std::to_string(objects.size() + 1) + "\n0000000000 65535 f \n";
  for (std::size_t i = 0; i < objects.size(); ++i) {
    table += std::to_string(10'000'000'000 + file.size()).substr(1) + " 00000 n \n";
    file += std::to_string(i + 1) + " 0 obj\n" + objects[i] + "\nendobj\n";
  }
  return file + table + "trailer\n<</Root 1 0 R/Size " + std::to_string(objects.size() + 1) +
         more_trailer + ">>\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n";
}

TEST_F(Pdf, HasItsPagesAndItsInformation) {
  const std::string information = "/Info<</Title" + pdf_string(u"\uFEFF공고") +
                                  "/Author(Kim)/ModDate(D:20240305120000+09'00')>>";
  const std::string cut_word = shown("K", 10, 50, 700, u"건강") + shown("K", 10, 70, 700, u"보험");
  EXPECT_EQ(record("a.pdf", pdf_of({cut_word, shown("H", 10, 50, 700, u"東京都")}, information)),
            R"({"title":"공고","author":"Kim","date":"2024-03-05","text":"건강보험|東京都"})");
}

TEST_F(Pdf, VerticalColumnsComeInOrder) {
  const std::string page = shown("V", 10, 500, 700, u"仮定された有機交") +
                           shown("V", 10, 483, 700, u"流電燈のひとつの") +
                           shown("V", 10, 466, 700, u"青い照明です");
  EXPECT_EQ(record("a.pdf", pdf_of({page})),
            R"({"text":"仮定された有機交\n流電燈のひとつの\n青い照明です"})");
}

TEST_F(Pdf, VerticalTextMayBePlacedGlyphByGlyph) {
  std::string page;
  const std::u16string text = u"仮定された有機交流電燈";
  for (int i = 0; const char16_t glyph : text) {
    page += shown("H", 10, 500 - 17 * (i / 6), 700 - 10 * (i % 6), std::u16string(1, glyph));
    ++i;
  }
  EXPECT_EQ(record("a.pdf", pdf_of({page})), R"({"text":"仮定された有機交流電燈"})");
}

TEST_F(Pdf, RubyIsSetApart) {
  const std::string across =
      shown("H", 5, 50, 711, u"とうきょう") + shown("H", 10, 50, 700, u"東京都の図書館");
  EXPECT_EQ(record("a.pdf", pdf_of({across})), R"({"text":"東京都の図書館|とうきょう"})");
  const std::string down = shown("V", 10, 500, 700, u"東京") +
                           shown("V", 5, 508, 700, u"とうきょう") +
                           shown("V", 10, 500, 680, u"都の図書館");
  EXPECT_EQ(record("a.pdf", pdf_of({down})), R"({"text":"東京\n都の図書館|とうきょう"})");
}

TEST_F(Pdf, WhatCannotBeReadIsNamedOrCounted) {
  const std::string picture = "0 0 100 100 re f";
  const std::string text = shown("H", 10, 50, 700, u"猫");
  const std::string key = '(' + std::string(32, 'x') + ')';
  const std::string lock =
      "/ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O" + key + "/U" + key + ">>";
  EXPECT_THAT(refusal("a.pdf", pdf_of({picture})), HasSubstr("if it is a scan"));
  EXPECT_THAT(refusal("a.pdf", pdf_of({text}, lock)), HasSubstr("encrypted"));
  EXPECT_THAT(refusal("a.pdf", pdf_of({text}).substr(0, 40)), HasSubstr("damaged"));
  EXPECT_THAT(read("a.pdf", pdf_of({picture, text})).passed_over,
              ElementsAre("PDF page without text"));
}

}  // namespace
}  // namespace hanwa::test
