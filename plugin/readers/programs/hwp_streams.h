// The streams of an HWP 5 file, once they are out of its OLE container.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

// Each function takes any bytes, and throws `Error` for those that it cannot read.

/// Reads `FileHeader`. Throws for a file whose text is encrypted.
bool is_compressed_hwp(std::string_view file_header);

/// Unpacks a section of a compressed file.
std::string inflate_hwp_section(std::string_view packed);

/// The paragraphs of a `BodyText/Section`, parted by empty lines. Those of a table, a note or a
/// text box follow the one that holds it. Ruby is left out.
std::string text_of_hwp_section(std::string_view records);

struct HwpSummary {
  std::string title;
  std::string author;
  std::string keywords;
  std::string date;  ///< of the last saving, in UTC
};

/// Reads `\5HwpSummaryInformation`, which is an OLE property set.
HwpSummary read_hwp_summary(std::string_view stream);

}  // namespace hanwa
