// Tells the files that were deleted from those whose disk is only missing for now.
#include "index/gone_files.h"

#include <sys/stat.h>

#include <map>
#include <set>

#include "lexicon/dictionary.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

bool lies_under(fs::path path, const std::set<fs::path>& folders) {
  while (!folders.contains(path)) {
    if (!path.has_relative_path()) return false;
    path = path.parent_path();
  }
  return true;
}

fs::path nearest_folder_to(fs::path gone) {
  while (is_gone(gone)) gone = gone.parent_path();
  return gone;
}

}  // namespace

bool is_gone(const fs::path& path) {
  std::error_code ignored;
  return status(path, ignored).type() == fs::file_type::not_found;
}

std::pair<std::string, std::string> folder_entry(const fs::path& folder) {
  struct stat status {};
  stat(folder.c_str(), &status);
  return {"hanwa:folder:" + to_hex(hash_bytes(SourceFile(folder).path().string())),
          "1 " + std::to_string(status.st_ino)};
}

std::vector<SourceFile> deleted_files(
    const std::vector<fs::path>& inputs, const KnownFiles& files,
    const std::function<std::string(const std::string&)>& metadata,
    const std::function<void(const std::string&)>& refuse) {
  std::set<fs::path> named;
  std::set<fs::path> present;
  for (const fs::path& input : inputs) {
    named.insert(SourceFile(input).path());
    if (!is_gone(input)) present.insert(SourceFile(input).path());
  }
  std::map<fs::path, bool> unmounted_by_folder;
  const auto is_unmounted = [&](const fs::path& folder) {
    const auto [known, is_first] = unmounted_by_folder.try_emplace(folder);
    if (!is_first) return known->second;
    const auto [key, value] = folder_entry(folder);
    std::error_code ignored;
    known->second =
        is_directory(folder, ignored) && is_empty(folder, ignored) && metadata(key) != value;
    if (known->second) {
      refuse(folder.string() +
             ": the folder is empty and may be unmounted, so its documents are kept; if its files "
             "are really gone, put any file in it, such as .keep, and prune again");
    }
    return known->second;
  };

  std::vector<SourceFile> deleted;
  for (const auto& [key, file] : files) {
    const fs::path& path = file.source.path();
    const bool is_named = named.contains(path);
    if (!(is_named || lies_under(path, present)) || !is_gone(path)) continue;
    if (is_named || !is_unmounted(nearest_folder_to(path))) deleted.push_back(file.source);
  }
  return deleted;
}

}  // namespace hanwa
