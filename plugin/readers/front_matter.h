// The YAML between two lines of `---` at the top of a Markdown file.
#pragma once

#include <optional>

#include "readers/page.h"

namespace hanwa {

struct FrontMatter {
  /// One for each top-level key that has a value, with all the values that are nested under it.
  std::vector<PageField> fields;
  std::size_t byte_count = 0;
};

/// Nothing unless `markdown` starts with a YAML mapping between the two lines.
std::optional<FrontMatter> front_matter_of(std::string_view markdown);

}  // namespace hanwa
