// Reads synonyms in Solr's format.
#include "synonyms.h"

#include <hanwa/error.h>

#include "text/fields.h"

namespace hanwa::config {

SynonymRule parse_synonym_line(std::string_view line) {
  std::vector<std::vector<std::string>> sides(1);
  std::string word;
  const auto end_word = [&] {
    if (!trim(word).empty()) sides.back().emplace_back(trim(word));
    word.clear();
  };
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '\\' && at + 1 < line.size()) {
      word += line[++at];
    } else if (line[at] == ',') {
      end_word();
    } else if (line.substr(at).starts_with("=>")) {
      end_word();
      sides.emplace_back();
      ++at;
    } else {
      word += line[at];
    }
  }
  end_word();
  if (sides.size() > 2) throw ConfigError("more than one \"=>\"");
  if (sides.front().empty() || sides.back().empty())
    throw ConfigError("a side of \"=>\" has no word");
  if (sides.size() == 1 && sides[0].size() == 1 &&
      (line.find_first_of(";\t") != std::string_view::npos ||
       line.find("、") != std::string_view::npos || line.find("，") != std::string_view::npos)) {
    throw ConfigError("separate synonyms with ASCII commas");
  }
  return {sides.front(), sides.back()};
}

std::vector<SynonymRule> read_synonym_file(const NamedText& file) {
  std::vector<SynonymRule> rules;
  read_lines(file, [&](std::string_view line) { rules.push_back(parse_synonym_line(line)); });
  return rules;
}

}  // namespace hanwa::config
