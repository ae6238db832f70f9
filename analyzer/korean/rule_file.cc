// The line format of the rule files in dicts/korean/.
#include "korean/rule_file.h"

#include <hanwa/error.h>

#include <algorithm>

#include "korean/hangul.h"
#include "lexicon/word_class.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::korean {
namespace {

/// A bit for each of `known` that one of `names` matches.
std::uint64_t bits_of(std::span<const std::string_view> names,
                      std::span<const std::string_view> known) {
  std::uint64_t all = 0;
  for (const std::string_view name : names) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < known.size(); ++i) {
      if (tag_has_prefix(known[i], name)) bits |= std::uint64_t{1} << i;
    }
    if (bits == 0) throw DictionaryError("unknown name in the Korean rules: " + std::string(name));
    all |= bits;
  }
  return all;
}

}  // namespace

std::vector<Rule> rules_named(std::string_view text, std::string_view keyword) {
  std::vector<Rule> rules;
  for (const std::string_view line : split_lines(text)) {
    if (!line.starts_with(keyword)) continue;
    const std::vector<std::string_view> words = split_words(line.substr(0, line.find('#')));
    if (words[0] != keyword) continue;
    const auto colon = std::ranges::find(words, ":");
    if (colon == words.end()) {
      throw DictionaryError("no colon in this Korean rule: " + std::string(line));
    }
    rules.push_back({{words.begin() + 1, colon}, {colon + 1, words.end()}});
  }
  return rules;
}

std::u32string letters_of(std::string_view word) { return to_letters(to_utf32(word)); }

TagSet parse_tags(std::span<const std::string_view> names) {
  return bits_of(names, std::span(kTagNames).first(tag("EDGE")));
}

Forms parse_forms(std::span<const std::string_view> names) {
  return static_cast<Forms>(bits_of(names, form::kNames));
}

}  // namespace hanwa::korean
