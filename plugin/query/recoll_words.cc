// The words that Recoll is given for a stretch of Korean text.
#include "query/recoll_words.h"

#include <algorithm>

#include "text/blocks.h"
#include "text/fields.h"

namespace hanwa::query {
namespace {

constexpr std::size_t kMostJoinedParts = 8;
constexpr std::size_t kRepeatedEojeols = 3;

/// Stands in the text for a page break, and must be given back once.
constexpr std::string_view kPageBreak = "NEWPPPAGE";

}  // namespace

RecollWords::WordSet RecollWords::words_in(std::string_view text) {
  WordSet words;
  for_each_block(text, [&](std::string_view block, std::size_t) {
    const QueryAnalysis analysis = analyzer_.best(block);
    for (const QueryToken& whole : analysis.wholes) words.insert(whole.term);
    for (const ContentWord& word : analysis.words()) {
      for (std::size_t first = 0; first < word.tokens.size(); ++first) {
        const std::size_t count = std::min(kMostJoinedParts, word.tokens.size() - first);
        std::string joined;
        for (const QueryToken& part : word.tokens.subspan(first, count)) {
          if (!part.is_foreign) words.insert(joined += without_mark(part.term));
        }
      }
    }
  });
  return words;
}

std::vector<std::string> RecollWords::of(std::string_view text) {
  WordSet words = words_in(text);
  const std::vector<std::string_view> eojeols = split_words(text);
  std::vector<std::string> list;
  std::size_t cursor = 0;  // Where Recoll will look for the next word.
  for (const std::string_view eojeol : eojeols) {
    std::string_view start = eojeol.substr(0, kMaxBlockBytes);
    while (!start.empty() && !words.contains(start)) start.remove_suffix(1);
    // It would take the particle of 사람이 for the start of 이를.
    const bool is_found_in_place =
        !start.empty() && &text[text.find(start, cursor)] == eojeol.data();
    list.emplace_back(is_found_in_place ? start : eojeol);
    cursor = text.find(list.back(), cursor) + list.back().size();
  }
  for (const std::string& given : list) words.erase(given);
  if (purpose_ == Purpose::searching || words.empty()) return list;

  list.insert(list.end(), words.begin(), words.end());
  // The last eojeols come again, so that they stand next to what follows the stretch: 삼성SDS.
  const std::size_t count = std::min(kRepeatedEojeols, eojeols.size());
  for (const std::string_view eojeol : std::span(eojeols).last(count)) {
    if (eojeol != kPageBreak) list.emplace_back(eojeol);
  }
  return list;
}

}  // namespace hanwa::query
