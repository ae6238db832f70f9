// Files that users write a line at a time: user dictionaries and synonyms.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace hanwa::config {

/// The text of a file, as UTF-8. Throws `ConfigError`.
std::string read_text_file(const std::filesystem::path& path);

/// Calls `read` with each line that is neither blank nor a `#` comment. Throws one `ConfigError` at
/// the end that lists, by file and line, each `Error` that `read` threw.
void read_lines(const std::filesystem::path& path,
                const std::function<void(std::string_view)>& read);

}  // namespace hanwa::config
