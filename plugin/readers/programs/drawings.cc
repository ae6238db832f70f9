// The shapes of sheets, and the diagrams and charts that DOCX, XLSX and PPTX share.
#include <array>

#include "readers/programs/office_formats.h"
#include "readers/programs/xml_text.h"

namespace hanwa {

void write_drawings(ZippedXml& archive) {
  using enum XmlRole;
  constexpr auto kRules = std::to_array<XmlRule>({
      {"p", paragraph},
      {"t", text},
      {"br", line_break},
      {"v", text_paragraph},  // The name of a series or a category.
      {"numRef", hidden},
      {"numLit", hidden},
      {"Fallback", hidden},
  });
  write_paragraphs(archive, kRules,
                   {"xl/drawings/drawing*.xml", "*/diagrams/data*.xml", "*/charts/chart*.xml"});
}

}  // namespace hanwa
