// Files that users write a line at a time: user dictionaries and synonyms.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace hanwa::config {

struct TextFile {
  std::filesystem::path path;
  std::string encoding;  ///< if it is not UTF-8; detected if empty

  /// The text, as UTF-8. Throws `ConfigError`.
  std::string read() const;

  /// A file that this one names.
  TextFile sibling(const std::string& name) const { return {path.parent_path() / name, encoding}; }
};

/// Calls `read` with each line that is neither blank nor a `#` comment. Throws one `ConfigError` at
/// the end that lists, by file and line, each `Error` that `read` threw.
void read_lines(const TextFile& file, const std::function<void(std::string_view)>& read);

}  // namespace hanwa::config
