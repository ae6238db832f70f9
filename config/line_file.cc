// Files that users write a line at a time: user dictionaries and synonyms.
#include "line_file.h"

#include <hanwa/error.h>

#include "io/encoding.h"
#include "lexicon/mapped_file.h"
#include "text/fields.h"

namespace hanwa::config {

std::string TextFile::read() const {
  try {
    return decode_file(MappedFile(path).bytes(), encoding, path.string());
  } catch (const Error& error) {
    throw ConfigError(error.what());
  }
}

void read_lines(const TextFile& file, const std::function<void(std::string_view)>& read) {
  const std::string text = file.read();
  std::vector<std::string> faults;
  std::size_t line_number = 0;
  for (std::string_view line : split_lines(text)) {
    ++line_number;
    line = trim(line);
    if (line.find_first_not_of(",;\t") == std::string_view::npos || line.starts_with('#')) continue;
    try {
      read(line);
    } catch (const Error& error) {
      faults.push_back(file.path.string() + ":" + std::to_string(line_number) + ": " +
                       error.what());
    }
  }
  if (!faults.empty()) throw ConfigError(join(faults, "\n"));
}

}  // namespace hanwa::config
