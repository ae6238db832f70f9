// Reads synonyms in Solr's format.
#pragma once

#include <hanwa/options.h>

#include <string_view>

#include "line_file.h"

namespace hanwa::config {

/// `a, b, c` makes each find all; `a, b => c, d` makes the left ones find the right ones instead.
/// A backslash escapes the next character. Throws `ConfigError`.
SynonymRule parse_synonym_line(std::string_view line);

/// Throws one `ConfigError` that lists every fault by file and line.
std::vector<SynonymRule> read_synonym_file(const NamedText& file);

}  // namespace hanwa::config
