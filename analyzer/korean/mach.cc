// MACH, as the paper has it. The two functions at the end are those of its Figure 1.
#include "korean/mach.h"

namespace hanwa::korean {

Mach::Mach(const WordLookup& lookup, std::uint32_t begin, std::uint32_t end,
           std::span<const Word> user_words)
    : lookup_(&lookup), begin_(begin) {
  for (const Word& word : user_words) {
    if (word.begin >= begin) user_words_by_end_.emplace(word.end, word);
  }
  // The start of a very long eojeol is analysed first, so that the recursion ends there in
  // remembered results and cannot overflow the stack.
  constexpr std::uint32_t kMostDepth = 100;
  for (std::uint32_t at = begin + 1; at + kMostDepth < end; ++at)
    analyze_word(at, kAllTags, ~Forms{0});

  if (begin < end) analyses_ = analyze_word(end, kAllTags, form::kComplete);
}

/// The analyses of the eojeol up to `end` whose last word has one of `tags` and one of `forms`.
///
/// In 가는데, the ending 는데 asks for a stem and finds 가; and 데, as the rest of ㄴ데, asks for a
/// stem combined with ㄴ and finds 가는, from 가늘다.
Mach::Analyses Mach::analyze_word(std::uint32_t end, TagSet tags, Forms forms) {
  const std::tuple call(end, tags, forms);
  if (const auto known = results_.find(call); known != results_.end()) return known->second;

  std::vector<Node> found;
  for (const Word& word : lookup_dictionary(end)) {
    const Shape& shape = lookup_->shapes()[word.entry->shape];
    if (!adjoins(shape, tags, forms)) continue;
    if (word.begin > begin_) {
      const Analyses left = analyze_word(word.begin, shape.left_tags, shape.left_forms);
      if (!left.empty()) found.push_back({word, left});
    } else if (may_start_eojeol(shape.left_forms)) {
      found.push_back({word, {}});
    }
  }
  nodes_.insert(nodes_.end(), found.begin(), found.end());
  return results_[call] = {nodes_.size() - found.size(), nodes_.size()};
}

/// The words that end at `end`, by one walk down the trie of reversed keys.
const std::vector<Word>& Mach::lookup_dictionary(std::uint32_t end) {
  const auto [known, is_new] = words_by_end_.try_emplace(end);
  std::vector<Word>& words = known->second;
  if (is_new) {
    lookup_->add_words_ending_at(begin_, end, words);
    const auto [first, last] = user_words_by_end_.equal_range(end);
    for (auto user = first; user != last; ++user) words.push_back(user->second);
  }
  return words;
}

}  // namespace hanwa::korean
