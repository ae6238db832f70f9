// Every grammatical analysis of each eojeol, with those that differ only in tags merged.
#include "segment/all_analyses.h"

#include <map>

#include "text/utf8.h"

namespace hanwa {
namespace {

/// Missing spaces and unknown nouns can explain any text, so analyses that need them are listed
/// only this close to the best.
constexpr int kFallbackMargin = 10700;

/// A bound on the work for an eojeol as long as a sentence.
constexpr std::size_t kPathsPerAnalysis = 40;

/// Tags in one family merge, as the MACH paper merges the kinds of noun and the kinds of predicate.
WordClass family_of(WordClass word_class) {
  if (is_noun(word_class)) return WordClass::common_noun;
  return is_predicate(word_class) || word_class == WordClass::auxiliary_verb ? WordClass::verb
                                                                             : word_class;
}

/// Collects the analyses of one eojeol. Of those that differ only in how they cut its particles and
/// endings (에서, or 에 + 서), the best stands for all.
class Merger {
 public:
  Merger(Segmenter& segmenter, const AnalyzedBlock& block, const Stretch& stretch)
      : segmenter_(&segmenter), block_(&block), stretch_(stretch) {}

  std::size_t size() const { return analyses_.size(); }

  /// The offsets of `path` count from `char_offset` in the stretch.
  void add(std::span<const Word> path, std::uint32_t char_offset, int cost) {
    Morphology& morphology = segmenter_->morphology(stretch_.language);
    std::vector<Morpheme> morphemes;
    morphology.expand(block_->text(), stretch_.begin + char_offset, path, morphemes);
    std::u32string key;
    for (const Morpheme& morpheme : morphemes) {
      if (morpheme.word_class == WordClass::punctuation || is_function_word(morpheme.word_class)) {
        if (!key.ends_with(U'+')) key += U'+';
        continue;
      }
      key += to_utf32(morphology.base_or_surface_of(block_->text(), morpheme));
      // 공부 + 하다 as one word is not 공부 followed by the verb 하다.
      const bool is_bound =
          morphology.rules().is_verb_suffix(morphology.lexicon().tags()[morpheme.tag]);
      key += static_cast<char32_t>(is_bound ? WordClass::other : family_of(morpheme.word_class));
    }
    const auto [found, is_new] = index_by_key_.try_emplace(key, analyses_.size());
    if (is_new) {
      Analysis& added = analyses_.emplace_back();
      for (const Morpheme& morpheme : morphemes)
        added.tokens.push_back(token_of(*segmenter_, *block_, morpheme));
      added.tag_sets.resize(morphemes.size());
      added.cost = cost;
    }
    std::vector<std::vector<std::string>>& tag_sets = analyses_[found->second].tag_sets;
    const std::vector<Token>& tokens = analyses_[found->second].tokens;
    const auto is_same_word = [&](const Morpheme& morpheme, const Token& token) {
      const ByteRange bytes = block_->bytes_of(morpheme.begin, morpheme.end);
      return block_->source.byte_offset + bytes.end == token.end &&
             token.base == morphology.base_or_surface_of(block_->text(), morpheme);
    };
    if (!std::ranges::equal(morphemes, tokens, is_same_word)) return;
    for (std::size_t i = 0; i < morphemes.size(); ++i) {
      const std::string& tag = morphology.tag_name_of(morphemes[i]);
      if (std::ranges::count(tag_sets[i], tag) == 0) tag_sets[i].push_back(tag);
    }
  }

  std::vector<Analysis> take() { return std::move(analyses_); }

 private:
  Segmenter* segmenter_;
  const AnalyzedBlock* block_;
  Stretch stretch_;
  std::vector<Analysis> analyses_;
  std::map<std::u32string, std::size_t> index_by_key_;
};

int cost_in_context(const WordFinder& finder, std::span<const Word> words,
                    Lattice::Context context) {
  // The fast path takes a barred connection if its beam has no other, and prices it as a costly
  // one.
  return cost_of_path(words, [&](const Word* left, const Word* right) {
    const int cost = finder.connection_cost(left != nullptr ? left : context.left,
                                            right != nullptr ? right : context.right);
    return std::min<int>(cost, INT16_MAX);
  });
}

/// Adds `best`, which is an eojeol of `text`, and then others until there are more than `limit`.
void collect_analyses(Morphology& morphology, std::u32string_view text, std::span<const Word> best,
                      Lattice::Context context, std::size_t limit, Merger& merger) {
  WordFinder& finder = morphology.finder();
  const std::uint32_t begin = best.front().begin;
  const std::uint32_t end = best.back().end;
  const int best_cost = cost_in_context(finder, best, context);
  std::size_t paths_left = kPathsPerAnalysis * limit;
  const auto add = [&](std::span<const Word> path, std::uint32_t char_offset, int cost) {
    if (cost - best_cost <= kFallbackMargin || finder.is_grammatical(path))
      merger.add(path, char_offset, cost - best_cost);
    return merger.size() <= limit && --paths_left > 0;
  };
  merger.add(best, 0, 0);

  const std::u32string_view eojeol = text.substr(begin, end - begin);
  std::vector<Word> user_words;
  morphology.user_words().add_all_words(eojeol, user_words);
  const bool is_analysed = finder.visit_analyses(
      {eojeol, user_words, context.left, context.right},
      [&](std::span<const Word> path, int cost) { return add(path, begin, cost); });
  if (is_analysed) return;
  morphology.lattice_of(text, begin, end).visit_best_paths(context, [&](const Path& path) {
    return add(path.words, 0, path.cost);
  });
}

void add_eojeols(Segmenter& segmenter, const AnalyzedBlock& block, const Stretch& stretch,
                 std::size_t limit, std::vector<Eojeol>& eojeols) {
  Morphology& morphology = segmenter.morphology(stretch.language);
  const std::u32string_view text = block.text_of(stretch);
  const std::span<const Word> path = morphology.best_path(text);
  for (std::size_t first = 0, last = 0; first < path.size(); first = last) {
    for (++last; last < path.size() && path[last].begin == path[last - 1].end;) ++last;
    const std::span<const Word> best = path.subspan(first, last - first);
    const Lattice::Context context{first > 0 ? &path[first - 1] : nullptr,
                                   last < path.size() ? &path[last] : nullptr};
    Merger merger(segmenter, block, stretch);
    collect_analyses(morphology, text, best, context, limit, merger);

    const ByteRange bytes =
        block.bytes_of(stretch.begin + best.front().begin, stretch.begin + best.back().end);
    eojeols.push_back({std::string(block.source.bytes.substr(bytes.begin, bytes.end - bytes.begin)),
                       block.source.byte_offset + bytes.begin, block.source.byte_offset + bytes.end,
                       merger.take()});
    std::vector<Analysis>& analyses = eojeols.back().analyses;
    analyses.resize(std::min(analyses.size(), limit));
  }
}

}  // namespace

std::vector<Eojeol> all_analyses_of(Segmenter& segmenter, const AnalyzedBlock& block,
                                    std::size_t limit) {
  constexpr std::size_t kMostAnalyses = 10000;
  std::vector<Eojeol> eojeols;
  for (const Stretch& stretch : block.stretches) {
    add_eojeols(segmenter, block, stretch, std::clamp<std::size_t>(limit, 1, kMostAnalyses),
                eojeols);
  }
  return eojeols;
}

}  // namespace hanwa
