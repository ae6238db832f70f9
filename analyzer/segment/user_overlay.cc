// Puts user words into an analysis that was made without them.
#include "segment/user_overlay.h"

#include "lattice/lattice.h"

namespace hanwa {
namespace {

/// For each character, so that of two user words the longer wins.
constexpr int kWinningCostPerChar = -10000;
constexpr int kLeastWinningCost = -200000;

/// How many words on either side of a user word may change with it.
constexpr std::size_t kContextWords = 3;

}  // namespace

void UserOverlay::add_all_words(std::u32string_view text, std::vector<Word>& words) const {
  if (lexicon_->empty()) return;
  const std::u32string folded = folding_.fold(text);
  for (std::uint32_t begin = 0; begin < folded.size(); ++begin) {
    lexicon_->for_each_prefix(
        std::u32string_view(folded).substr(begin),
        [&](std::uint32_t char_count, const Entry& entry) {
          words.push_back({begin, begin + char_count, &entry, entry.cost, Origin::user});
        });
  }
}

bool UserOverlay::starts_with_function_word(std::u32string_view text) const {
  std::vector<Word> words;
  finder_->all_words(text, words);
  return std::ranges::any_of(words, [&](const Word& word) {
    return word.begin == 0 && is_function_word(finder_->lexicon().class_of(*word.entry));
  });
}

/// The cost of `match` where the path has the words `covered`; nothing if it must give way.
std::optional<int> UserOverlay::cost_against(std::u32string_view text, const Word& match,
                                             std::span<const Word> covered) const {
  if (covered.empty()) return std::nullopt;
  const Word& first = covered.front();
  const auto length = static_cast<int>(match.end - match.begin);
  const Piece& piece = lexicon_->expansions().pieces[match.entry->expansion];
  if (first.begin == match.begin && covered.back().end == match.end) {
    // One form of a user's verb is no reason to overrule a listed word: 가 is also a form of 갈다.
    const bool is_inflected = is_predicate(finder_->lexicon().tags()[piece.tag].word_class);
    const bool overrules = !is_inflected || covered.size() > 1 || first.origin == Origin::unknown;
    return overrules ? std::max(kWinningCostPerChar * length, kLeastWinningCost) : match.cost;
  }
  if (first.begin > match.begin || first.end < match.end) return match.cost;
  // Inside a longer word. That may be a name that has swallowed a particle: 가온 in 가온이.
  const bool is_doubtful = first.origin == Origin::unknown ||
                           finder_->lexicon().class_of(*first.entry) == WordClass::proper_noun;
  if (is_doubtful && first.begin == match.begin &&
      starts_with_function_word(text.substr(match.end, first.end - match.end))) {
    return match.cost;
  }
  return std::nullopt;
}

/// The best path in place of the words from `first` to before `last`.
std::vector<Word> UserOverlay::reanalyze(std::u32string_view text, std::span<const Word> path,
                                         std::size_t first, std::size_t last,
                                         std::span<const Word> matches) const {
  const std::uint32_t begin = path[first].begin;
  const std::uint32_t end = path[last - 1].end;
  std::vector<Word> words;
  finder_->all_words(text.substr(begin, end - begin), words);
  shift(words, begin);
  words.insert(words.end(), matches.begin(), matches.end());
  const std::optional<Path> best = Lattice(*finder_, text, begin, end, words)
                                       .best_path({first > 0 ? &path[first - 1] : nullptr,
                                                   last < path.size() ? &path[last] : nullptr});
  if (best && std::ranges::count(best->words, Origin::user, &Word::origin) > 0) return best->words;
  return {&path[first], &path[last - 1] + 1};
}

void UserOverlay::apply(std::u32string_view text, std::vector<Word>& path) const {
  /// A range of the path to analyse again, and the user words in it.
  struct Window {
    std::size_t first;
    std::size_t last;
    std::vector<Word> matches;
  };
  std::vector<Word> matches;
  add_all_words(text, matches);
  std::vector<Window> windows;
  for (Word match : matches) {
    const auto first = std::ranges::upper_bound(path, match.begin, {}, &Word::end);
    const auto last = std::ranges::lower_bound(first, path.end(), match.end, {}, &Word::begin);
    const std::optional<int> cost = cost_against(text, match, {first, last});
    if (!cost) continue;
    match.cost = *cost;
    const auto from = static_cast<std::size_t>(first - path.begin());
    const auto to =
        std::min(static_cast<std::size_t>(last - path.begin()) + kContextWords, path.size());
    if (windows.empty() || windows.back().last + kContextWords < from) {
      windows.push_back({from - std::min(from, kContextWords), to, {}});
    }
    windows.back().last = std::max(windows.back().last, to);
    windows.back().matches.push_back(match);
  }
  if (windows.empty()) return;

  std::vector<Word> merged;
  std::size_t copied = 0;
  for (const Window& window : windows) {
    merged.insert(merged.end(), path.data() + copied, path.data() + window.first);
    std::ranges::copy(reanalyze(text, path, window.first, window.last, window.matches),
                      std::back_inserter(merged));
    copied = window.last;
  }
  merged.insert(merged.end(), path.data() + copied, path.data() + path.size());
  path = std::move(merged);
}

}  // namespace hanwa
