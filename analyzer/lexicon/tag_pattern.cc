// The names by which a configuration refers to parts of speech.
#include "lexicon/tag_pattern.h"

#include <hanwa/error.h>

#include <algorithm>
#include <set>

#include "text/fields.h"
#include "text/nearest.h"

namespace hanwa {
namespace {

struct CommonName {
  std::string_view name;
  WordClass first;
  WordClass last;
};

constexpr auto kCommonNames = std::to_array<CommonName>({
    {"noun", WordClass::common_noun, WordClass::suffix},
    {"proper_noun", WordClass::proper_noun, WordClass::proper_noun},
    {"pronoun", WordClass::pronoun, WordClass::pronoun},
    {"number", WordClass::number, WordClass::number},
    {"suffix", WordClass::suffix, WordClass::suffix},
    {"prefix", WordClass::prefix, WordClass::prefix},
    {"verb", WordClass::verb, WordClass::verb},
    {"adjective", WordClass::adjective, WordClass::adjective},
    {"adverb", WordClass::adverb, WordClass::adverb},
    {"determiner", WordClass::determiner, WordClass::determiner},
    {"conjunction", WordClass::conjunction, WordClass::conjunction},
    {"interjection", WordClass::interjection, WordClass::interjection},
    {"particle", WordClass::particle, WordClass::particle},
    {"ending", WordClass::ending, WordClass::ending},
    {"auxiliary", WordClass::auxiliary, WordClass::auxiliary_verb},
    {"punctuation", WordClass::punctuation, WordClass::punctuation},
});

/// IPADIC's manual and Kuromoji's stoptags list these, but no word has them.
constexpr auto kWordlessTags =
    std::to_array<std::string_view>({"助詞,間投助詞", "非言語音", "語断片", "未知語"});

/// `pattern` as the dictionaries write it. Kuromoji joins levels by `-`. Nori takes either case,
/// and calls all endings `E` and all particles `J`.
std::string in_dictionary_spelling(std::string_view pattern) {
  std::string spelling;
  for (const char c : pattern) spelling += c == '-' ? ',' : to_upper(c);
  return spelling == "E" || spelling == "J" ? spelling + '*' : spelling;
}

}  // namespace

std::size_t specificity(std::string_view pattern, const Tag& tag) {
  const auto* common = std::ranges::find(kCommonNames, pattern, &CommonName::name);
  if (common != kCommonNames.end()) {
    if (tag.word_class < common->first || tag.word_class > common->last) return 0;
    return common->first == common->last ? 2 : 1;
  }
  std::string prefix(pattern);
  if (!tag_has_prefix(tag.name, prefix)) prefix = in_dictionary_spelling(pattern);
  if (!tag_has_prefix(tag.name, prefix)) return 0;
  return 3 + (prefix.ends_with('*') ? 2 * (prefix.size() - 1) : 2 * prefix.size() + 1);
}

void check_tag_pattern(std::string_view pattern, std::span<const Tag> tags) {
  if (std::ranges::count(kCommonNames, pattern, &CommonName::name) > 0 ||
      std::ranges::count(kWordlessTags, in_dictionary_spelling(pattern)) > 0 ||
      std::ranges::any_of(tags, [&](const Tag& tag) { return specificity(pattern, tag) > 0; })) {
    return;
  }
  std::set<std::string> names;
  for (const CommonName& common : kCommonNames) names.emplace(common.name);
  for (const Tag& tag : tags) {
    for (std::size_t end = 0; end != std::string::npos;) {
      end = tag.name.find(',', end + 1);
      names.insert(tag.name.substr(0, end));
    }
  }
  throw ConfigError(unknown_name_message("part of speech", pattern, {names.begin(), names.end()}));
}

std::uint16_t tag_for_user_word(std::string_view pattern, std::span<const Tag> tags,
                                std::span<const std::string_view> plain_tags) {
  if (pattern.empty()) pattern = "noun";
  const auto best = std::ranges::min_element(tags, {}, [&](const Tag& tag) {
    const bool matches = specificity(pattern, tag) > 0;
    return std::pair(!matches,
                     matches ? std::ranges::find(plain_tags, tag.name) : plain_tags.end());
  });
  if (best == tags.end() || specificity(pattern, *best) == 0) {
    check_tag_pattern(pattern, tags);
    throw ConfigError("this dictionary has no words of the kind \"" + std::string(pattern) + '"');
  }
  return static_cast<std::uint16_t>(best - tags.begin());
}

std::string known_tag_in(std::span<const std::string> levels, std::span<const Tag> tags) {
  std::string known;
  for (const std::string& level : levels) {
    const std::string longer = (known.empty() ? "" : known + ',').append(level);
    const auto matches = [&](const Tag& tag) { return specificity(longer, tag) > 0; };
    if (level.empty() || level == "*" || std::ranges::none_of(tags, matches)) break;
    known = longer;
  }
  return known;
}

}  // namespace hanwa
