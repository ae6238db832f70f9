// Files that users write a line at a time: user dictionaries and synonyms.
#include "line_file.h"

#include <hanwa/error.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "io/encoding.h"
#include "language_judge.h"
#include "text/fields.h"

namespace hanwa::config {
namespace {

std::string bytes_in(const std::filesystem::path& path) {
  constexpr std::size_t kMaxPipeBytes = std::size_t{256} << 20;
  std::error_code ignored;
  const bool has_an_end = is_regular_file(path, ignored);
  std::ifstream in(path, std::ios::binary);
  std::string bytes;
  for (std::string piece(std::size_t{1} << 16, '\0'); in;) {
    in.read(piece.data(), std::ssize(piece));
    bytes.append(piece, 0, static_cast<std::size_t>(in.gcount()));
    if (!has_an_end && bytes.size() > kMaxPipeBytes) {
      throw Error(path.string() + ": a pipe may give at most 256 MiB; save it as a file");
    }
  }
  if (!in.eof()) {
    throw Error(path.string() +
                ": cannot read the file: " + std::generic_category().message(errno));
  }
  return bytes;
}

/// An empty row, a comment, Excel's `sep=,`, or the code fence around text that was pasted.
bool says_nothing(std::string_view line) {
  return line.find_first_not_of(",;\t") == std::string_view::npos || line.starts_with('#') ||
         (line.starts_with("sep=") && line.size() <= 5) || line.starts_with("```");
}

}  // namespace

NamedText TextFile::read() const {
  try {
    return {path.string(),
            decode_file(bytes_in(path), encoding, path.string(), make_language_judge())};
  } catch (const Error& error) {
    throw ConfigError(error.what());
  }
}

TextFile TextFile::sibling(const std::string& name) const {
  const std::filesystem::path folder = path.parent_path();
  const bool is_descriptor = folder == "/dev" || folder == "/dev/fd" || folder == "/proc/self/fd";
  return {is_descriptor ? std::filesystem::path(name) : folder / name, encoding};
}

void read_lines(const NamedText& file, const std::function<void(std::string_view)>& read) {
  std::vector<std::string> faults;
  std::size_t line_number = 0;
  for (std::string_view line : split_lines(file.text)) {
    ++line_number;
    line = trim(line);
    if (says_nothing(line)) continue;
    try {
      read(line);
    } catch (const Error& error) {
      faults.push_back(file.name + ":" + std::to_string(line_number) + ": " + error.what());
    }
  }
  if (!faults.empty()) throw ConfigError(join(faults, "\n"));
}

}  // namespace hanwa::config
