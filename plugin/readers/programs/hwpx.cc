// Hancom's HWPX, which is the standard KS X 6101.
#include <array>

#include "readers/programs/office_formats.h"
#include "readers/programs/xml_text.h"

namespace hanwa {

void read_hwpx(ZippedXml& archive) {
  using enum XmlRole;
  constexpr auto kRules = std::to_array<XmlRule>({
      {"p", paragraph},
      {"t", text},
      {"mainText", text},  // Its ruby (덧말) is `subText`.
      {"compose", container, "composeText"},
      {"textart", paragraph, "text"},
      {"tab", space},
      {"nbSpace", space},
      {"fwSpace", space},
      {"lineBreak", line_break},
      {"hyphen", hyphen},
      {"default", hidden},
  });
  check_manifest(archive);
  write_properties(archive, "Contents/content.hpf");
  write_paragraphs(archive, kRules, {"Contents/section*.xml", "Contents/masterpage*.xml"});
}

}  // namespace hanwa
