// The katakana nouns that IPADIC lacks. They mend its cuts afterwards, and are in no lattice.
#include "japanese/loanwords.h"

#include "lexicon/word_map.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::japanese {
namespace {

constexpr std::uint32_t kLongestRun = 32;
constexpr std::uint32_t kShortestLoanword = 3;  // Shorter ones are mostly there by chance.
constexpr std::uint32_t kLongestLoanword = 14;

constexpr int kCostOfIpadic = 2500;  // What IPADIC adds, for a word that both dictionaries list.
constexpr int kCostOfCut = 4000;
constexpr int kCostOfOtherWord = 5000;

/// The loanwords within a run of katakana.
class LoanwordFinder {
 public:
  LoanwordFinder(const WordMap& map, std::u32string_view run) : map_(&map), bytes_(to_utf8(run)) {}

  std::optional<std::uint32_t> find(std::uint32_t begin, std::uint32_t end) const {
    constexpr std::size_t kKatakanaBytes = 3;
    return map_->find(
        std::string_view(bytes_).substr(kKatakanaBytes * begin, kKatakanaBytes * (end - begin)));
  }

  std::optional<int> cost_of_noun(std::uint32_t begin, std::uint32_t end) const {
    if (!in_range(end - begin, kShortestLoanword, kLongestLoanword)) return std::nullopt;
    const std::uint32_t cost = find(begin, end).value_or(kForeignName);
    return cost <= INT16_MAX ? std::optional(static_cast<int>(cost)) : std::nullopt;
  }

 private:
  const WordMap* map_;
  std::string bytes_;
};

std::uint16_t common_noun_tag(const Lexicon& lexicon) {
  const std::span<const Tag> tags = lexicon.tags().all();
  const auto tag = std::ranges::lower_bound(tags, std::string_view("名詞,一般"), {}, &Tag::name);
  return static_cast<std::uint16_t>(tag == tags.end() ? 0 : tag - tags.begin());
}

bool is_katakana_noun(std::u32string_view text, const Morpheme& word) {
  return is_katakana(text[word.begin]) && word.word_class <= WordClass::proper_noun &&
         word.origin != Origin::user && std::ranges::all_of(word.surface_in(text), is_katakana);
}

/// The cheapest cover of `run` by its own morphemes and by loanwords.
std::vector<Morpheme> cheapest_cut(const Lexicon& lexicon, const WordMap& map,
                                   std::u32string_view text, std::span<const Morpheme> run) {
  struct Cut {
    int cost = kImpossible;
    std::uint32_t begin = 0;
    const Morpheme* kept = nullptr;
  };
  const std::uint32_t offset = run.front().begin;
  const std::uint32_t size = run.back().end - offset;
  const LoanwordFinder finder(map, text.substr(offset, size));
  std::vector<Cut> best(size + 1);
  best[0].cost = 0;
  for (std::uint32_t begin = 0; begin < size; ++begin) {
    if (best[begin].cost == kImpossible) continue;
    const auto own = std::ranges::find(run, offset + begin, &Morpheme::begin);
    for (std::uint32_t end = begin + 1; end <= size; ++end) {
      const Morpheme* kept = own != run.end() && own->end == offset + end ? &*own : nullptr;
      const std::optional<int> listed = finder.cost_of_noun(begin, end);
      const int cost = best[begin].cost + kCostOfCut + listed.value_or(kCostOfOtherWord);
      if ((listed || kept != nullptr) && cost < best[end].cost) best[end] = {cost, begin, kept};
    }
  }
  std::vector<Morpheme> cut;
  for (std::uint32_t end = size; end > 0; end = best[end].begin) {
    cut.push_back(best[end].kept != nullptr ? *best[end].kept
                                            : Morpheme{.begin = offset + best[end].begin,
                                                       .end = offset + end,
                                                       .tag = common_noun_tag(lexicon),
                                                       .word_class = WordClass::common_noun,
                                                       .origin = Origin::unknown,
                                                       .language = Language::japanese,
                                                       .has_newer_parts = true});
  }
  std::ranges::reverse(cut);
  return cut;
}

}  // namespace

void recut_loanwords(const Lexicon& lexicon, std::u32string_view text,
                     std::vector<Morpheme>& morphemes, std::size_t first) {
  const WordMap map(lexicon.dictionary(), Section::loanwords);
  if (map.empty()) return;
  const auto is_in_run = [text](const Morpheme& word) { return is_katakana_noun(text, word); };
  auto begin = morphemes.begin() + static_cast<std::ptrdiff_t>(first);
  while ((begin = std::find_if(begin, morphemes.end(), is_in_run)) != morphemes.end()) {
    auto end = begin;
    do {
      end->has_newer_parts = end->origin == Origin::unknown;
      ++end;
    } while (end != morphemes.end() && end->begin == end[-1].end && is_in_run(*end));
    if (end - begin == 1 || end[-1].end - begin->begin > kLongestRun) {
      begin = end;
      continue;
    }
    const std::vector<Morpheme> cut = cheapest_cut(lexicon, map, text, {begin, end});
    if (std::ranges::equal(cut, std::span(begin, end), {}, &Morpheme::end, &Morpheme::end)) {
      begin = end;
    } else {
      begin =
          morphemes.insert(morphemes.erase(begin, end), cut.begin(), cut.end()) + std::ssize(cut);
    }
  }
}

bool add_loanwords(const Lexicon& lexicon, std::u32string_view noun,
                   std::vector<CompoundPart>& candidates) {
  const WordMap map(lexicon.dictionary(), Section::loanwords);
  const LoanwordFinder finder(map, noun);
  const auto size = static_cast<std::uint32_t>(noun.size());
  if (finder.find(0, size)) return true;
  const std::uint16_t tag = common_noun_tag(lexicon);
  for (std::uint32_t begin = 0; begin < size; ++begin) {
    if (is_one_of(noun[begin], U"ァィゥェォャュョッンー")) continue;
    for (std::uint32_t end = begin + kShortestLoanword; end <= size; ++end) {
      if (const std::optional<int> cost = finder.cost_of_noun(begin, end))
        candidates.push_back({begin, end, *cost + kCostOfIpadic, tag});
    }
  }
  return false;
}

}  // namespace hanwa::japanese
