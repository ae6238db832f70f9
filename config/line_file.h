// Files that users write a line at a time: user dictionaries and synonyms.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace hanwa::config {

/// The text of a file, as UTF-8, with the name by which messages refer to it.
struct NamedText {
  std::string name;
  std::string text;
};

/// A file or a pipe. A pipe can be read only once.
struct TextFile {
  std::filesystem::path path;
  std::string encoding;  ///< if it is not UTF-8; detected if empty

  /// Throws `ConfigError`.
  NamedText read() const;

  /// A file that this one names. Text from a pipe names files in the working folder.
  TextFile sibling(const std::string& name) const;
};

/// Calls `read` with each line that is neither blank nor a `#` comment. Throws one `ConfigError` at
/// the end that lists, by file and line, each `Error` that `read` threw.
void read_lines(const NamedText& file, const std::function<void(std::string_view)>& read);

}  // namespace hanwa::config
