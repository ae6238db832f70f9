// Decides which words are kept, by part of speech and by stop word.
#include "terms/word_filter.h"

#include "lexicon/tag_pattern.h"
#include "text/folding.h"
#include "text/normalizer.h"

namespace hanwa {
namespace {

std::size_t best_specificity(const std::vector<std::string>& patterns, const Tag& tag) {
  std::size_t best = 0;
  for (const std::string& pattern : patterns) best = std::max(best, specificity(pattern, tag));
  return best;
}

}  // namespace

WordFilter::WordFilter(const LanguageOptions& options, const Normalization& steps,
                       std::span<const Tag> tags) {
  for (const std::string& pattern : options.keep) check_tag_pattern(pattern, tags);
  for (const std::string& pattern : options.drop) check_tag_pattern(pattern, tags);
  const Emit& emit = options.emit;
  const bool emits_only_nouns = !emit.base_forms && !emit.surfaces && !emit.readings;
  for (const Tag& tag : tags) {
    const std::size_t for_keeping = best_specificity(options.keep, tag);
    const std::size_t for_dropping = best_specificity(options.drop, tag);
    const bool is_kept =
        for_keeping > 0 ? for_keeping >= for_dropping : options.keep.empty() && for_dropping == 0;
    keeps_tag_.push_back(is_kept && (!emits_only_nouns || is_noun(tag.word_class)));
  }

  Normalizer normalizer(steps);
  const Folding folding(steps);
  for (const std::string& word : options.stop_words) {
    std::string term;
    folding.append_term(term, normalizer.normalize(word));
    stop_words_.insert(std::move(term));
  }
}

}  // namespace hanwa
