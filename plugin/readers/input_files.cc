// The files that the INPUT arguments stand for.
#include "readers/input_files.h"

#include <set>

#include "lexicon/dictionary.h"
#include "readers/readers.h"
#include "text/normalizer.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

void add_input(const std::filesystem::path& path, InputFiles& files,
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
    if (entry.path().filename().string().starts_with('.')) continue;
    if (entry.is_directory(error) ? !entry.is_symlink(error)
                                  : entry.is_regular_file(error) && format_of(entry.path())) {
      add_input(entry.path(), files, fault);
    } else {
      ++files.passed_over;
    }
  }
}

}  // namespace

InputFiles find_input_files(const std::vector<std::filesystem::path>& inputs,
                            const std::function<void(const std::string&)>& fault) {
  InputFiles files;
  for (const std::filesystem::path& input : inputs) add_input(input, files, fault);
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
