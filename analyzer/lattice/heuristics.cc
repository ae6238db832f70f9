// The classic ways to cut text without costs, for comparison with the least-cost path.
#include "lattice/heuristics.h"

#include "lattice/lattice.h"
#include "text/script.h"

namespace hanwa {
namespace {

/// For each offset, the end of the word that starts there; 0 for none.
using Ends = std::vector<std::uint32_t>;

/// Unknown words count only where the dictionary has nothing, or they would swallow each run of
/// kana.
std::vector<Word> without_needless_unknown_words(std::u32string_view text,
                                                 std::vector<Word> words) {
  std::vector<bool> is_listed(text.size());
  for (const Word& word : words)
    is_listed[word.begin] = is_listed[word.begin] || word.origin != Origin::unknown;
  std::erase_if(words, [&](const Word& word) {
    return word.origin == Origin::unknown && is_listed[word.begin] &&
           !is_katakana(text[word.begin]);
  });
  return words;
}

Ends longest_matches(std::u32string_view text, std::span<const Word> words) {
  Ends ends(text.size());
  for (const Word& word : words) ends[word.begin] = std::max(ends[word.begin], word.end);
  return ends;
}

/// Of equally short analyses, the one with the longer first word.
Ends fewest_segments(std::u32string_view text, std::vector<Word> words) {
  std::ranges::sort(words, std::greater(),
                    [](const Word& word) { return std::pair(word.begin, word.end); });
  Ends ends(text.size());
  std::vector<std::size_t> counts(text.size() + 1);
  auto word = words.begin();
  for (std::size_t at = text.size(); at-- > 0;) {
    counts[at] = counts[at + 1];
    for (; word != words.end() && word->begin == at; ++word) {
      if (ends[at] != 0 && counts[word->end] + 1 >= counts[at]) continue;
      counts[at] = counts[word->end] + 1;
      ends[at] = word->end;
    }
  }
  return ends;
}

Ends runs_of_one_type(std::u32string_view text) {
  const auto type_of = [](char32_t c) {
    return is_han(c)              ? 1
           : is_hiragana(c)       ? 2
           : is_katakana(c)       ? 3
           : is_digit(c)          ? 4
           : is_foreign_letter(c) ? 5
                                  : 0;
  };
  Ends ends(text.size());
  for (auto at = static_cast<std::uint32_t>(text.size()); at-- > 0;) {
    const bool goes_on = at + 1 < text.size() && type_of(text[at]) != 0 &&
                         type_of(text[at]) == type_of(text[at + 1]);
    ends[at] = goes_on ? ends[at + 1] : at + 1;
  }
  return ends;
}

}  // namespace

void segment_by(Method method, WordFinder& finder, std::u32string_view text,
                std::vector<Word>& path) {
  std::vector<Word> words;
  finder.all_words(text, words);
  const Ends ends = method == Method::character_type ? runs_of_one_type(text)
                    : method == Method::longest_match
                        ? longest_matches(text, without_needless_unknown_words(text, words))
                        : fewest_segments(text, without_needless_unknown_words(text, words));
  std::ranges::stable_sort(words, {}, &Word::begin);
  std::vector<Word> chosen;
  for (std::uint32_t at = 0; at < text.size(); at = finder.is_gap(text[at]) ? at + 1 : ends[at]) {
    const std::size_t count = chosen.size();
    for (auto word = std::ranges::lower_bound(words, at, {}, &Word::begin);
         word != words.end() && word->begin == at; ++word) {
      if (word->end == ends[at]) chosen.push_back(*word);
    }
    if (chosen.size() == count && !finder.is_gap(text[at]))
      chosen.push_back(finder.unknown_word(text, at, ends[at]));
  }
  path = Lattice(finder, text, chosen).best_path({}).value_or(Path{}).words;
}

}  // namespace hanwa
