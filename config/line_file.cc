// Files that users write a line at a time: user dictionaries and synonyms.
#include "line_file.h"

#include <hanwa/error.h>

#include "lexicon/mapped_file.h"
#include "text/charset.h"
#include "text/fields.h"

namespace hanwa::config {

std::string read_text_file(const std::filesystem::path& path) {
  try {
    return decode_unicode(MappedFile(path).bytes(), path.string());
  } catch (const Error& error) {
    throw ConfigError(error.what());
  }
}

void read_lines(const std::filesystem::path& path,
                const std::function<void(std::string_view)>& read) {
  const std::string text = read_text_file(path);
  std::vector<std::string> faults;
  std::size_t line_number = 0;
  for (std::string_view line : split_lines(text)) {
    ++line_number;
    line = trim(line);
    if (line.find_first_not_of(",;\t") == std::string_view::npos || line.starts_with('#')) continue;
    try {
      read(line);
    } catch (const Error& error) {
      faults.push_back(path.string() + ":" + std::to_string(line_number) + ": " + error.what());
    }
  }
  if (!faults.empty()) throw ConfigError(join(faults, "\n"));
}

}  // namespace hanwa::config
