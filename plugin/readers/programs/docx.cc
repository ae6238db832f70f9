// Word's DOCX.
#include <array>

#include "readers/programs/office_formats.h"
#include "readers/programs/xml_text.h"

namespace hanwa {

void read_docx(ZippedXml& archive) {
  using enum XmlRole;
  constexpr auto kRules = std::to_array<XmlRule>({
      {"p", paragraph},
      {"t", text},
      {"tab", space},
      {"ptab", space},
      {"br", line_break},
      {"cr", line_break},
      {"noBreakHyphen", hyphen},
      {"pPr", hidden},  // Its tab stops are `tab` elements too.
      {"rt", hidden},
      {"del", hidden},
      {"moveFrom", hidden},
      {"Fallback", hidden},
      {"altChunk", inserted_file},
  });
  write_properties(archive, "docProps/core.xml");
  write_paragraphs(archive, kRules,
                   {"word/document*.xml", "word/footnotes.xml", "word/endnotes.xml",
                    "word/comments.xml", "word/header*.xml", "word/footer*.xml"});
  write_drawings(archive);
}

}  // namespace hanwa
