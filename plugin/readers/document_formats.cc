// Tells the files that another program reads: by a converter, a name, a place or their first bytes.
#include "readers/document_formats.h"

#include <algorithm>
#include <fstream>

#include "database/parsed_record.h"
#include "readers/file_signatures.h"
#include "readers/mbox_lines.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {

const Converter* converter_for(const std::string& name, std::span<const Converter> converters) {
  const Converter* best = nullptr;
  for (const Converter& converter : converters) {
    const std::size_t size = converter.extension.size();
    if (size > name.size() || (best != nullptr && size <= best->extension.size())) continue;
    if (is_same_name(name.substr(name.size() - size), converter.extension)) best = &converter;
  }
  return best;
}

std::optional<InputFormat> document_format_in(std::string_view start) {
  if (start.starts_with(kPdfSignature)) return InputFormat::pdf;
  if (start.starts_with(kZipSignature)) return InputFormat::office;
  if (start.starts_with(kOleSignature) || start.starts_with(kOldHwpSignature))
    return InputFormat::hwp;
  const std::size_t line_end = std::min(start.find('\n'), start.size());
  if (starts_mbox_message(start.substr(0, line_end), trim(start.substr(line_end))))
    return InputFormat::mbox;
  return std::nullopt;
}

std::string start_of_file(const std::filesystem::path& path) {
  if (std::error_code ignored; path == "-" || !is_regular_file(path, ignored)) return {};
  std::string start(512, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(start.data(), static_cast<std::streamsize>(start.size()));
  start.resize(static_cast<std::size_t>(file.gcount()));
  return start;
}

/// One that went through an archive may have lost its empty folders, but not all of them.
bool is_maildir(const std::filesystem::path& folder) {
  std::error_code ignored;
  return is_directory(folder / "cur", ignored) &&
         (is_directory(folder / "new", ignored) || is_directory(folder / "tmp", ignored));
}

std::optional<InputFormat> format_of_file(const std::filesystem::path& path,
                                          std::span<const Converter> converters) {
  if (converter_for(path.filename().string(), converters) != nullptr) return InputFormat::converted;
  if (const std::optional<InputFormat> format = format_of(path)) return format;
  const std::filesystem::path folder = path.parent_path();
  if ((folder.filename() == "cur" || folder.filename() == "new") &&
      is_maildir(folder.parent_path())) {
    return InputFormat::eml;
  }
  // Many other formats are zip or OLE files, but those have extensions.
  const std::optional<InputFormat> format = document_format_in(start_of_file(path));
  const bool is_container = format == InputFormat::office || format == InputFormat::hwp;
  return is_container && path.has_extension() ? std::nullopt : format;
}

std::string kind_of_file(const std::filesystem::path& name) {
  std::string extension = to_utf8(to_utf32(name.extension().string()));
  std::ranges::transform(extension, extension.begin(), to_lower);
  return extension.empty() ? "no extension" : extension;
}

}  // namespace hanwa
