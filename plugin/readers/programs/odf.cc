// OpenDocument's texts, spreadsheets, presentations and drawings.
#include <array>

#include "readers/programs/office_formats.h"
#include "readers/programs/xml_text.h"

namespace hanwa {

void read_odf(ZippedXml& archive) {
  using enum XmlRole;
  constexpr auto kRules = std::to_array<XmlRule>({
      {"p", text_paragraph},
      {"h", text_paragraph},
      {"s", space},
      {"tab", space},
      {"line-break", line_break},
      {"note", container},
      {"annotation", container},
      {"frame", container},
      {"custom-shape", container},
      {"ruby-text", hidden},
      {"tracked-changes", hidden},
      {"binary-data", hidden},
      {"desc", hidden},
  });
  const std::string media_type = check_manifest(archive);
  write_properties(archive, "meta.xml");
  write_paragraphs(archive, kRules, {"content.xml", "*/content.xml"});
  // Styles hold a text's headers and footers, but in the other kinds only a template's sample text.
  if (media_type.ends_with(".text")) write_paragraphs(archive, kRules, {"styles.xml"});
}

}  // namespace hanwa
