// The reader program for PDF. It alone links poppler, which is under the GPL.
#include <hanwa/error.h>
#include <poppler-document.h>
#include <poppler-page.h>

#include <memory>
#include <set>
#include <string>

#include "readers/programs/pdf_page.h"
#include "readers/programs/reader_program.h"

namespace hanwa {
namespace {

std::string utf8_of(const poppler::ustring& text) {
  const poppler::byte_array bytes = text.to_utf8();
  return {bytes.begin(), bytes.end()};
}

/// Poppler complains of much that costs no text. These complaints do.
void note_complaint(const std::string& message, void* faults) {
  const auto has = [&](const char* words) { return message.find(words) != std::string::npos; };
  auto& known = *static_cast<std::set<std::string>*>(faults);
  if (has("Missing language pack") || (has("Couldn't find") && has("CMap")))
    known.insert("some text needs a character map that is missing; install poppler-data");
  if (has("flate stream") || has("Bad block header")) known.insert("a part of the file is damaged");
}

void write_information(const poppler::document& document) {
  write_frame(FrameKind::title, utf8_of(document.info_key("Title")));
  write_frame(FrameKind::author, utf8_of(document.info_key("Author")));
  write_frame(FrameKind::keywords, utf8_of(document.info_key("Keywords")));
  for (const char* key : {"CreationDate", "ModDate"}) {
    std::string time = utf8_of(document.info_key(key));  // D:20240305120000+09'00'
    if (time.starts_with("D:")) time.erase(0, 2);
    if (time.size() >= 8)
      write_frame(FrameKind::date, time.substr(0, 8).insert(6, "-").insert(4, "-"));
  }
}

std::string text_of(const poppler::page& page) {
  PdfPage texts{utf8_of(page.text({}, poppler::page::raw_order_layout)),
                utf8_of(page.text({}, poppler::page::non_raw_non_physical_layout))};
  for (const poppler::text_box& box : page.text_list(poppler::page::text_list_include_font))
    texts.words.push_back({utf8_of(box.text()), box.get_font_size()});
  return text_of_pdf_page(texts);
}

void read_pdf() {
  std::set<std::string> faults;
  poppler::set_debug_error_function(note_complaint, &faults);
  const std::unique_ptr<poppler::document> document(
      poppler::document::load_from_file("/proc/self/fd/0"));
  if (!document) throw Error("the file is damaged or locked by DRM: it is not a whole PDF");
  if (document->is_locked()) throw Error("the file is encrypted");
  write_information(*document);

  int empty_page_count = 0;
  for (int index = 0; index < document->pages(); ++index) {
    const std::unique_ptr<poppler::page> page(document->create_page(index));
    if (!page) {
      faults.insert("a page is damaged");
      continue;
    }
    const std::string text = text_of(*page);
    if (text.empty()) ++empty_page_count;
    write_frame(FrameKind::text, text);
  }
  for (const std::string& fault : faults) write_frame(FrameKind::fault, fault);
  if (empty_page_count == document->pages()) return;  // The whole file is then reported.
  for (; empty_page_count > 0; --empty_page_count)
    write_frame(FrameKind::passed_over, "PDF page without text");
}

}  // namespace
}  // namespace hanwa

int main() {
  hanwa::confine_reader();
  hanwa::write_document(hanwa::read_pdf);
}
