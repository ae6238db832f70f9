// The files that the INPUT arguments stand for.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace hanwa {

struct InputFiles {
  std::vector<std::string> paths;  ///< "-" for standard input
  std::vector<std::filesystem::path> folders;
  std::size_t byte_count = 0;
  std::size_t passed_over = 0;  ///< files in folders whose extension names no format
};

/// Folders are searched in the order of their names, without hidden entries and without following
/// links to folders. `fault` gets a message for each that cannot be read.
InputFiles find_input_files(const std::vector<std::filesystem::path>& inputs,
                            const std::function<void(const std::string&)>& fault);

/// A path as part of an id: in valid, composed Unicode, as macOS decomposes file names.
std::string composed_name(const std::string& path);

}  // namespace hanwa
