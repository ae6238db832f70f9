// The line format of the rule files in dicts/korean/.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "korean/tags.h"

namespace hanwa::korean {

/// The words of a line before its colon, and those after it.
struct Rule {
  std::vector<std::string_view> subjects;
  std::vector<std::string_view> values;
};

/// The lines `keyword subject... : value...` of `text`. A `#` starts a comment.
std::vector<Rule> rules_named(std::string_view text, std::string_view keyword);

/// A word of a rule, taken apart into Hangul letters.
std::u32string letters_of(std::string_view word);

/// Each name is a tag or a prefix such as `J*`. Throws `DictionaryError` for any other.
TagSet parse_tags(std::span<const std::string_view> names);

/// Throws `DictionaryError` for a name that is not in `form::kNames`.
Forms parse_forms(std::span<const std::string_view> names);

}  // namespace hanwa::korean
