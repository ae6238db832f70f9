// The configuration's synonyms for a part of a compound: 게이밍랩톱 finds 게이밍노트북.
#include "query/compound_synonyms.h"

namespace hanwa::query {
namespace {

constexpr std::size_t kLongestCompound = 12;  // In tokens.
constexpr std::size_t kMostCompounds = 16;

}  // namespace

std::vector<std::string> with_synonyms_of_parts(std::span<const QueryToken> tokens,
                                                const SynonymTable& synonyms) {
  if (synonyms.empty() || tokens.size() > kLongestCompound ||
      !std::ranges::all_of(tokens, &QueryToken::is_content)) {
    return {};
  }
  // `tails[i]` has the texts for the tokens from `i` on, the one as typed first.
  std::vector<std::vector<std::string>> tails(tokens.size() + 1);
  tails.back() = {""};
  for (std::size_t first = tokens.size(); first-- > 0;) {
    const auto add = [&](const std::string& head, std::size_t end) {
      // Latin words must not run together.
      const bool is_spaced = end < tokens.size() && tokens[end].is_foreign;
      for (const std::string& tail : tails[end]) {
        if (tails[first].size() <= kMostCompounds)
          tails[first].push_back(std::string(head).append(is_spaced ? " " : "").append(tail));
      }
    };
    add(tokens[first].term, first + 1);
    for (std::size_t end = first + 1; end <= tokens.size() && end - first < tokens.size(); ++end) {
      const SynonymTable::Targets* targets = synonyms.find(tokens.subspan(first, end - first));
      if (targets == nullptr) continue;
      for (const std::string& text : targets->texts) add(text, end);
    }
  }
  return {tails[0].begin() + 1, tails[0].end()};
}

}  // namespace hanwa::query
