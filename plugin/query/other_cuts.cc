// The cuts that documents give a typed word, and that no analysis of the word alone would.
#include "query/other_cuts.h"

#include <set>

#include "text/utf8.h"

namespace hanwa::query {
namespace {

constexpr std::size_t kLongestRecutWord = 20;
constexpr std::uint32_t kLongestPiece = 10;
constexpr std::uint32_t kLongestParticle = 3;
constexpr std::size_t kMostCuts = 6;

/// Tokens that spell the start of a text.
struct Cut {
  std::vector<QueryToken> tokens;
  int doubt = 0;  // Grows with each piece that documents may have there by chance.
};

class Recutter {
 public:
  Recutter(const TypedWord& word, const Holdings& holdings, const Folding& folding)
      : word_(&word),
        holdings_(&holdings),
        folding_(&folding),
        size_(static_cast<std::uint32_t>(word.text.size())),
        // The longer a text, the less likely that its characters meet by chance.
        most_doubt_(static_cast<int>(word.is_listed_noun ? size_ / 4 : (size_ + 1) / 2)),
        cuts_by_end_(size_ + 1) {}

  std::vector<Cut> cuts() && {
    cuts_by_end_[0].emplace_back();
    for (std::uint32_t begin = 0; begin < size_; ++begin) {
      keep_best(cuts_by_end_[begin]);
      const std::uint32_t last_end =
          std::min(begin == 0 ? size_ - 1 : size_, begin + kLongestPiece);
      for (std::uint32_t end = begin + 1; end <= last_end; ++end) add_pieces(begin, end);
    }
    keep_best(cuts_by_end_[size_]);
    return std::move(cuts_by_end_[size_]);
  }

 private:
  static void keep_best(std::vector<Cut>& cuts) {
    std::ranges::stable_sort(
        cuts, {}, [](const Cut& cut) { return std::pair(cut.tokens.size(), cut.doubt); });
    cuts.resize(std::min(cuts.size(), 2 * kMostCuts));
  }

  void add_pieces(std::uint32_t begin, std::uint32_t end) {
    if (cuts_by_end_[begin].empty()) return;
    const std::u32string_view piece = std::u32string_view(word_->text).substr(begin, end - begin);
    QueryToken token{.term = {}, .begin = begin, .end = end};
    folding_->append_term(token.term, piece);
    extend(token, piece.size() == 1 ? 1 : 0);
    add_base_forms(token);
    // A document may have read a piece of an unlisted word as a particle: 힐 + 만, と + うふ.
    if (word_->is_listed_noun || piece.size() > kLongestParticle ||
        !word_->rules->may_be_misread_as_particle(piece, begin == 0)) {
      return;
    }
    token.term.insert(0, 1, kDroppedMark);
    token.is_content = false;
    extend(token, size_ == 2 ? 0 : 1);
  }

  /// A document may have a piece as a form of a verb: しせつ as する + せつ.
  void add_base_forms(const QueryToken& piece) {
    std::set<std::string_view> seen = {piece.term};
    for (const QueryAnalysis& analysis : word_->analyses) {
      if (!analysis.is_as_written) continue;
      for (const QueryToken& token : analysis.tokens) {
        if (token.begin == piece.begin && token.end == piece.end &&
            is_predicate(token.word_class) && seen.insert(token.term).second) {
          extend(token, 1);
        }
      }
    }
  }

  void extend(const QueryToken& token, int doubt) {
    const auto has_room = [&](const Cut& cut) { return cut.doubt + doubt <= most_doubt_; };
    const std::vector<Cut>& starts = cuts_by_end_[token.begin];
    if (std::ranges::none_of(starts, has_room) || !holdings_->may_have(token)) return;
    for (const Cut& start : starts) {
      if (!has_room(start)) continue;
      Cut& longer = cuts_by_end_[token.end].emplace_back(start);
      longer.tokens.push_back(token);
      longer.doubt += doubt;
    }
  }

  const TypedWord* word_;
  const Holdings* holdings_;
  const Folding* folding_;
  std::uint32_t size_;
  int most_doubt_;
  std::vector<std::vector<Cut>> cuts_by_end_;
};

/// The tokens of a predicate and its ending, a space at `at`, and a word; or none.
std::vector<QueryToken> spaced_at(std::uint32_t at, const TypedWord& word,
                                  QueryAnalyzer& analyzer) {
  std::u32string spaced = word.text;
  spaced.insert(at, 1, U' ');
  std::vector<QueryToken> tokens = analyzer.best(to_utf8(spaced)).tokens;
  while (!tokens.empty() && tokens.back().term.starts_with(kDroppedMark)) tokens.pop_back();
  const auto second = std::ranges::find(tokens, at + 1, &QueryToken::begin);
  if (second == tokens.end() || second - tokens.begin() < 2 ||
      second[-1].word_class != WordClass::ending || !is_predicate(second[-2].word_class) ||
      !content_terms_of(word.analyses[0].tokens).ends_with(tokens.back().term)) {
    return {};
  }
  for (QueryToken& token : std::span(second, tokens.end())) {
    --token.begin;
    --token.end;
  }
  return tokens;
}

std::vector<Cut> spaced_cuts_of(const TypedWord& word, QueryAnalyzer& analyzer) {
  const std::vector<ContentWord> words = word.analyses[0].words();
  if (words.size() != 1) return {};
  const std::span<const QueryToken> tokens = words[0].tokens;
  const WordClass word_class = tokens.back().word_class;
  std::vector<Cut> cuts;
  for (std::uint32_t at = 1; at < tokens.back().end; ++at) {
    // Half of all nouns start with a syllable that is a form of some verb: 산소 is not 산 소.
    if (at == 1 && tokens[0].end > 1 && !is_predicate(word_class)) continue;
    if (word.rules->may_be_spaced_after(std::u32string_view(word.text).substr(0, at), word_class))
      cuts.push_back({spaced_at(at, word, analyzer)});
  }
  return cuts;
}

}  // namespace

void add_other_cuts(TypedWord& word, const Holdings& holdings, QueryAnalyzer& analyzer) {
  if (word.rules == nullptr || word.text.size() > kLongestRecutWord) return;
  std::vector<Cut> cuts = spaced_cuts_of(word, analyzer);
  if (holdings.have_positions()) {
    const Folding folding(analyzer.segmenter().options().normalize);
    std::ranges::move(Recutter(word, holdings, folding).cuts(), std::back_inserter(cuts));
  }
  const std::size_t most = std::min(analyzer.max_analyses(), word.analyses.size() + kMostCuts);
  for (Cut& cut : cuts) {
    const auto is_same = [&](const QueryAnalysis& other) {
      return std::ranges::equal(other.tokens, cut.tokens, {}, &QueryToken::term, &QueryToken::term);
    };
    if (word.analyses.size() >= most) break;
    if (std::ranges::none_of(cut.tokens, &QueryToken::is_content) ||
        std::ranges::any_of(word.analyses, is_same)) {
      continue;
    }
    QueryAnalysis& analysis = word.analyses.emplace_back();
    analysis.tokens = std::move(cut.tokens);
    analysis.require_as_written();
  }
}

}  // namespace hanwa::query
