// The word classes that both tag sets map to.
#include "lexicon/word_class.h"

#include "text/fields.h"

namespace hanwa {

bool tag_has_prefix(std::string_view tag, std::string_view prefix) {
  if (prefix.ends_with(",*")) return tag_has_prefix(tag, prefix.substr(0, prefix.size() - 2));
  if (prefix.ends_with('*')) return tag.starts_with(prefix.substr(0, prefix.size() - 1));
  return tag.starts_with(prefix) && (tag.size() == prefix.size() || tag[prefix.size()] == ',');
}

WordClass word_class_in(std::span<const TagsOfClass> rows, std::string_view tag) {
  for (const auto& [word_class, tag_prefixes] : rows) {
    for (const std::string_view prefix : split_words(tag_prefixes)) {
      if (tag_has_prefix(tag, prefix)) return word_class;
    }
  }
  return WordClass::other;
}

}  // namespace hanwa
