// The files that the INPUT arguments stand for.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace hanwa {

struct InputFiles {
  std::vector<std::string> paths;  ///< "-" for standard input
  std::vector<std::filesystem::path> folders;
  std::size_t byte_count = 0;
  std::size_t passed_over_count = 0;               ///< of the files in folders that are not read
  std::map<std::string, std::size_t> passed_over;  ///< the same, by `kind_of_file`
  std::vector<std::string> unread_folders;         ///< inputs with no other files than those
};

using FileFilter = std::function<bool(const std::filesystem::path&)>;

/// Folders are searched in the order of their names for files that `is_read` takes, without hidden
/// entries or the folder of `database`, and without following links to folders. `fault` gets a
/// message for each that cannot be read.
InputFiles find_input_files(const std::vector<std::filesystem::path>& inputs,
                            const std::filesystem::path& database, const FileFilter& is_read,
                            const std::function<void(const std::string&)>& fault);

/// A path as part of an id: in valid, composed Unicode, as macOS decomposes file names.
std::string composed_name(const std::string& path);

}  // namespace hanwa
