// The formats that are zipped XML. Each function writes the frames of one document.
#pragma once

#include <string>
#include <string_view>

#include "readers/programs/zipped_xml.h"

namespace hanwa {

void read_docx(ZippedXml& archive);
void read_xlsx(ZippedXml& archive);
void read_pptx(ZippedXml& archive);
void read_odf(ZippedXml& archive);
void read_hwpx(ZippedXml& archive);

/// The text of shapes, diagrams and charts, without the numbers that are plotted.
void write_drawings(ZippedXml& archive);

/// The title, author, date and keywords, which all of them name much as Dublin Core does.
void write_properties(ZippedXml& archive, std::string_view part);

/// Reads the manifest, which ODF and HWPX share, and returns the media type that it gives the
/// whole. Throws `Error` if it has a key for any part.
std::string check_manifest(ZippedXml& archive);

}  // namespace hanwa
