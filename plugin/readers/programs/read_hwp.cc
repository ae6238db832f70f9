// The reader program for HWP 5. It opens the OLE container, and names the others that it may get.
#include <gsf/gsf.h>
#include <hanwa/error.h>

#include <cstdio>
#include <memory>
#include <string>

#include "readers/file_signatures.h"
#include "readers/programs/hwp_streams.h"
#include "readers/programs/reader_program.h"

namespace hanwa {
namespace {

using OleEntry = std::unique_ptr<GsfInput, void (*)(void*)>;

OleEntry owned(void* entry) { return {static_cast<GsfInput*>(entry), g_object_unref}; }

/// Null if there is none.
OleEntry child_of(const OleEntry& folder, const std::string& name) {
  if (!folder) return owned(nullptr);
  return owned(gsf_infile_child_by_name(reinterpret_cast<GsfInfile*>(folder.get()), name.c_str()));
}

std::string bytes_of(const OleEntry& stream) {
  std::string bytes(static_cast<std::size_t>(gsf_input_size(stream.get())), '\0');
  if (!bytes.empty() && gsf_input_read(stream.get(), bytes.size(),
                                       reinterpret_cast<guint8*>(bytes.data())) == nullptr) {
    throw Error("the file is damaged: a stream is cut short");
  }
  return bytes;
}

OleEntry open_container() {
  const OleEntry file = owned(gsf_input_stdio_new_FILE("input", stdin, TRUE));
  const guint8* const start =
      file ? gsf_input_read(file.get(), kOldHwpSignature.size(), nullptr) : nullptr;
  if (start != nullptr && std::string_view(reinterpret_cast<const char*>(start),
                                           kOldHwpSignature.size()) == kOldHwpSignature) {
    throw Error("the file is of HWP 3 or older; save it as HWP 5 or HWPX");
  }
  OleEntry root = owned(file ? gsf_infile_msole_new(file.get(), nullptr) : nullptr);
  if (!root) throw Error("the file is damaged or locked by DRM: it is not a whole OLE container");
  return root;
}

void write_summary(const OleEntry& root) try {
  const OleEntry stream = child_of(root, "\5HwpSummaryInformation");
  if (!stream) return;
  const HwpSummary summary = read_hwp_summary(bytes_of(stream));
  write_frame(FrameKind::title, summary.title);
  write_frame(FrameKind::author, summary.author);
  write_frame(FrameKind::keywords, summary.keywords);
  write_frame(FrameKind::date, summary.date);
} catch (const Error&) {
  write_frame(FrameKind::fault, "the summary with its title and author is damaged");
}

void read_hwp() {
  const OleEntry root = open_container();
  if (child_of(root, "EncryptedPackage")) throw Error("the file is encrypted");
  const OleEntry header = child_of(root, "FileHeader");
  if (!header) {
    throw Error(
        "the file is in a binary format such as DOC, XLS or PPT, whatever its name says; those "
        "need a converter");
  }
  const bool is_compressed = is_compressed_hwp(bytes_of(header));
  write_summary(root);
  const OleEntry body = child_of(root, "BodyText");
  const int count = body ? gsf_infile_num_children(reinterpret_cast<GsfInfile*>(body.get())) : 0;
  for (int number = 0; number == 0 || number < count; ++number) {
    const OleEntry section = child_of(body, "Section" + std::to_string(number));
    if (!section) throw Error("the file is damaged: a section is missing");
    const std::string bytes = bytes_of(section);
    write_frame(FrameKind::text,
                text_of_hwp_section(is_compressed ? inflate_hwp_section(bytes) : bytes));
  }
}

}  // namespace
}  // namespace hanwa

int main() {
  hanwa::confine_reader();
  hanwa::write_document(hanwa::read_hwp);
}
