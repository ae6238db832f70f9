// The files that the INPUT arguments stand for.
#include "readers/input_files.h"

#include <set>

#include "lexicon/dictionary.h"
#include "readers/document_formats.h"
#include "text/normalizer.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// Office keeps a lock `~$a.docx` beside an open file. A Maildir has its subfolders under hidden
/// names, and half-written messages in `tmp`.
bool is_hidden_entry(const std::filesystem::path& path) {
  const std::string name = path.filename().string();
  if (name == "tmp") return is_maildir(path.parent_path());
  if (name.starts_with("~$")) return format_of(path) == InputFormat::office;
  return name.starts_with('.') && !(is_maildir(path) && is_maildir(path.parent_path()));
}

void add_input(const std::filesystem::path& path, const std::filesystem::path& database,
               const FileFilter& is_read, InputFiles& files,
               const std::function<void(const std::string&)>& fault) {
  std::error_code error;
  if (path == "-" || !is_directory(path, error)) {
    files.paths.push_back(path.string());
    if (is_regular_file(path, error)) files.byte_count += file_size(path, error);
    return;
  }
  files.folders.push_back(path);
  const std::set<std::filesystem::directory_entry> entries(
      std::filesystem::directory_iterator(path, error), {});
  if (error) fault(path.string() + ": cannot read the folder: " + error.message());
  for (const std::filesystem::directory_entry& entry : entries) {
    if (is_hidden_entry(entry.path())) continue;
    if (entry.is_directory(error) && equivalent(entry.path(), database, error)) continue;
    if (entry.is_directory(error) ? !entry.is_symlink(error)
                                  : entry.is_regular_file(error) && is_read(entry.path())) {
      add_input(entry.path(), database, is_read, files, fault);
    } else {
      ++files.passed_over_count;
      ++files.passed_over[entry.is_directory(error) ? "link to a folder" : kind_of_file(entry)];
    }
  }
}

}  // namespace

InputFiles find_input_files(const std::vector<std::filesystem::path>& inputs,
                            const std::filesystem::path& database, const FileFilter& is_read,
                            const std::function<void(const std::string&)>& fault) {
  InputFiles files;
  for (const std::filesystem::path& input : inputs) {
    const std::size_t earlier_count = files.paths.size();
    const std::size_t earlier_passed_over = files.passed_over_count;
    add_input(input, database, is_read, files, fault);
    if (files.paths.size() == earlier_count && files.passed_over_count > earlier_passed_over)
      files.unread_folders.push_back(input.string());
  }
  return files;
}

std::string composed_name(const std::string& path) {
  Normalization steps = no_normalization();
  steps.composition = true;
  const std::string name = to_utf8(Normalizer(steps).normalize(path));
  // Names in a legacy encoding would else all become the same row of U+FFFD.
  return find_invalid_utf8(path) == std::string_view::npos ? name
                                                           : name + '#' + to_hex(hash_bytes(path));
}

}  // namespace hanwa
