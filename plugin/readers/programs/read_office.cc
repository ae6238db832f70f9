// The reader program for zipped XML. The parts of a file, not its name, tell its format.
#include <hanwa/error.h>
#include <unistd.h>

#include "readers/programs/office_formats.h"
#include "readers/programs/reader_program.h"

namespace hanwa {
namespace {

void read_office() {
  ZippedXml archive(STDIN_FILENO);
  const auto has = [&](std::string_view pattern) { return !archive.parts(pattern).empty(); };
  if (has("word/document*.xml")) return read_docx(archive);
  if (has("xl/workbook.xml")) return read_xlsx(archive);
  if (has("ppt/presentation.xml") || has("ppt/slides/slide*.xml")) return read_pptx(archive);
  if (has("Contents/section*.xml")) return read_hwpx(archive);
  if (has("content.xml")) return read_odf(archive);
  check_manifest(archive);
  throw Error("the zip archive is not a DOCX, XLSX, PPTX, OpenDocument or HWPX file");
}

}  // namespace
}  // namespace hanwa

int main() {
  hanwa::confine_reader();
  hanwa::write_document(hanwa::read_office);
}
