// PowerPoint's PPTX.
#include <array>

#include "readers/programs/office_formats.h"
#include "readers/programs/xml_text.h"

namespace hanwa {

void read_pptx(ZippedXml& archive) {
  using enum XmlRole;
  constexpr auto kRules = std::to_array<XmlRule>({
      {"p", paragraph},
      {"t", text},
      {"br", line_break},
      {"text", text_paragraph},  // Of a comment.
      {"Fallback", hidden},
  });
  write_properties(archive, "docProps/core.xml");
  write_paragraphs(
      archive, kRules,
      {"ppt/slides/slide*.xml", "ppt/notesSlides/notesSlide*.xml", "ppt/comments/*.xml"});
  write_drawings(archive);
}

}  // namespace hanwa
