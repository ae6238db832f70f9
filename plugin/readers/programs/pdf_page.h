// Puts the text of a PDF page in reading order, also where it is vertical or has ruby.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct PdfWord {
  std::string text;
  double font_size;
};

/// A page as poppler gives it.
struct PdfPage {
  std::string drawn;     ///< in the order of drawing, where vertical text has a line for each glyph
  std::string laid_out;  ///< in lines and blocks; of vertical text, the columns are in no order
  std::vector<PdfWord> words;
};

/// A PDF does not mark ruby, so small kana are taken for it. As that is a guess, they are not
/// dropped, but follow the rest.
std::string text_of_pdf_page(const PdfPage& page);

}  // namespace hanwa
