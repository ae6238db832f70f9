// The plausible analyses of query text, which has little context to choose among them.
#include "query/query_analyzer.h"

#include "query/false_numbers.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

// How much costlier than the best a path may be, in the dictionaries' units of cost.
constexpr int kCloseMargin = 1500;
constexpr int kNounPreference = 2500;  // A listed noun within this strips no particle.
constexpr int kOtherCutMargin = 8000;
constexpr int kAnyContextMargin = 20000;

constexpr int kMaxPaths = 60;
constexpr std::size_t kMaxContextPaths = 400;

// Analyses times characters: how many a query may keep, and how many one text may try.
constexpr std::size_t kKeptCharBudget = 24'000;
constexpr std::size_t kTriedCharBudget = 200'000;
constexpr std::size_t kMinAnalyses = 4;

std::vector<Path> best_paths_of(const Lattice& lattice, int margin) {
  std::vector<Path> paths;
  lattice.visit_best_paths({}, [&](const Path& path) {
    if (!paths.empty() && path.cost > paths[0].cost + margin) return false;
    paths.push_back(path);
    return paths.size() < kMaxPaths;
  });
  return paths;
}

std::vector<Path> context_paths_of(const Lattice& lattice, int margin) {
  std::vector<Path> paths = lattice.paths_for_any_context(margin);
  paths.resize(std::min(paths.size(), kMaxContextPaths));
  return paths;
}

/// True if the text is well explained as one listed noun, so that 인도 is not 인 + 도.
bool is_listed_noun(std::span<const Path> best_paths, const Morphology& morphology) {
  return std::ranges::any_of(best_paths, [&](const Path& path) {
    if (path.words.size() != 1 || path.cost > best_paths[0].cost + kNounPreference) return false;
    const Word& word = path.words[0];
    if (word.origin != Origin::dictionary) return word.origin == Origin::user;
    const Lexicon& lexicon = morphology.lexicon();
    const std::span<const Piece> pieces = lexicon.expansions().pieces_of(*word.entry);
    return is_noun(lexicon.class_of(*word.entry)) &&
           std::ranges::count(pieces, Role::morpheme, &Piece::role) == 1;
  });
}

/// True if the analysis's terms spell the text, as those of nouns do.
bool is_literal(const Path& path, const Morphology& morphology) {
  return std::ranges::all_of(path.words, [&](const Word& word) {
    if (word.origin != Origin::dictionary) return true;
    const Lexicon& lexicon = morphology.lexicon();
    return std::ranges::none_of(
        lexicon.expansions().pieces_of(*word.entry), [&](const Piece& piece) {
          const WordClass word_class = lexicon.tags()[piece.tag].word_class;
          return is_function_word(word_class) || (piece.base != 0 && !is_noun(word_class));
        });
  });
}

bool starts_with_auxiliary(const Path& path, const Morphology& morphology) {
  return !path.words.empty() && path.words[0].origin == Origin::dictionary &&
         morphology.lexicon().class_of(*path.words[0].entry) == WordClass::auxiliary;
}

/// Leaves only the analyses that take all of the text as one word, if there are any: a stop word is
/// a listed noun too, and stays as it is.
void keep_whole_words(std::vector<QueryAnalysis>& analyses, std::size_t char_count) {
  const auto drops_text = [&](const QueryAnalysis& analysis) {
    const std::vector<ContentWord> words = analysis.words();
    return !analysis.is_all_content() || words.size() != 1 || words[0].tokens.front().begin > 0 ||
           words[0].tokens.back().end < char_count;
  };
  if (!std::ranges::all_of(analyses, drops_text)) std::erase_if(analyses, drops_text);
}

}  // namespace

void QueryAnalyzer::set_query_length(std::size_t char_count) {
  max_analyses_ = std::max(kKeptCharBudget / (char_count + 1), kMinAnalyses);
  last_word_.reset();
}

QueryAnalysis QueryAnalyzer::best(std::string_view text) {
  return last_word_ && last_word_->first == text ? last_word_->second : best_of(analyze(text));
}

void QueryAnalyzer::add_distinct(std::vector<QueryAnalysis>& analyses,
                                 std::optional<QueryAnalysis> analysis) const {
  if (!analysis || analyses.size() >= max_analyses_) return;
  const auto is_same = [&](const QueryAnalysis& other) {
    return other.tokens == analysis->tokens && other.wholes == analysis->wholes;
  };
  if (std::ranges::none_of(analyses, is_same)) analyses.push_back(std::move(*analysis));
}

QueryAnalysis QueryAnalyzer::best_between(std::string_view before, std::string_view text,
                                          std::string_view after) {
  const std::string all = std::string(before).append(text).append(after);
  const AnalyzedBlock block = maker_.analyze({all});
  QueryAnalysis analysis = best_of(block);
  const auto is_outside = [&](const QueryToken& token) {
    const ByteRange bytes = block.bytes_of(token.begin, token.end);
    return bytes.end <= before.size() || bytes.begin >= before.size() + text.size();
  };
  std::erase_if(analysis.tokens, is_outside);
  std::erase_if(analysis.wholes, is_outside);
  analysis.bigrams.clear();
  return analysis;
}

void QueryAnalyzer::for_each_lattice(const AnalyzedBlock& block, const LatticeVisitor& visit) {
  const std::vector<Morpheme>& best = block.morphemes;
  if (best.empty()) return;
  std::size_t tries_left = kTriedCharBudget / block.text().size();
  for (const Stretch& stretch : block.stretches) {
    if (tries_left == 0) return;
    const std::u32string_view text = block.text_of(stretch);
    // A document may have Han characters in either language.
    const bool is_han_only =
        std::ranges::none_of(text, [](char32_t c) { return is_cjk(c) && !is_han(c); });
    for (const Language language : kLanguages) {
      if (language != stretch.language && !(is_han_only && segmenter().is_installed(language)))
        continue;
      Morphology& morphology = segmenter().morphology(language);
      visit(morphology.lattice_of(text), morphology,
            [&](const Path& path, Cut cut) -> std::optional<QueryAnalysis> {
              if (tries_left == 0) return std::nullopt;
              std::vector<Morpheme> morphemes(
                  best.begin(),
                  std::ranges::lower_bound(best, stretch.begin, {}, &Morpheme::begin));
              const std::size_t first = morphemes.size();
              morphology.expand(block.text(), stretch.begin, path.words, morphemes);
              if (cut == Cut::only_if_recut) {
                morphology.rules().recut(morphology.lexicon(), block.text(), morphemes, first);
                if (std::ranges::none_of(morphemes, &Morpheme::has_newer_parts))
                  return std::nullopt;
              }
              --tries_left;
              morphemes.insert(morphemes.end(),
                               std::ranges::lower_bound(best, stretch.end, {}, &Morpheme::begin),
                               best.end());
              return analysis_of(maker_, block, morphemes);
            });
    }
  }
}

void QueryAnalyzer::add_context_analyses(const Lattice& lattice, const Morphology& morphology,
                                         const Substitute& substitute,
                                         std::span<const Path* const> taken,
                                         TypedWord& word) const {
  for (const Path& path : context_paths_of(lattice, kOtherCutMargin)) {
    if (starts_with_auxiliary(path, morphology))
      add_distinct(word.as_copula, substitute(path, Cut::as_it_is));
    const auto is_same = [&](const Path* other) { return other->words == path.words; };
    if (std::ranges::any_of(taken, is_same) || !is_literal(path, morphology)) continue;
    std::optional<QueryAnalysis> analysis = substitute(path, Cut::as_it_is);
    if (analysis && analysis->is_all_content()) add_distinct(word.analyses, std::move(analysis));
  }
}

TypedWord QueryAnalyzer::of_word(std::string_view text) {
  const AnalyzedBlock block = analyze(text);
  TypedWord word;
  word.text = block.text();
  word.as_one_token = {.term = one_term_of(word.text),
                       .end = static_cast<std::uint32_t>(word.text.size())};
  word.analyses.push_back(best_of(block));
  last_word_.emplace(text, word.analyses[0]);
  const bool has_user_word =
      std::ranges::count(block.morphemes, Origin::user, &Morpheme::origin) > 0;
  for_each_lattice(
      block, [&](const Lattice& lattice, Morphology& morphology, const Substitute& substitute) {
        const std::vector<Path> paths = best_paths_of(lattice, kOtherCutMargin);
        word.is_listed_noun |= block.stretches.size() == 1 && is_listed_noun(paths, morphology);
        std::vector<const Path*> taken;
        for (const Path& path : paths) {
          const bool is_close = !has_user_word && path.cost <= paths[0].cost + kCloseMargin;
          if (!is_close && !is_literal(path, morphology)) continue;
          std::optional<QueryAnalysis> analysis = substitute(path, Cut::as_it_is);
          if (!analysis || (!is_close && analysis->words().size() != 1)) continue;
          add_distinct(word.analyses, std::move(analysis));
          taken.push_back(&path);
        }
        add_context_analyses(lattice, morphology, substitute, taken, word);
      });
  if (word.is_listed_noun) keep_whole_words(word.analyses, word.text.size());
  word.false_numbers = take_false_numbers(word.analyses, word.text);
  if (block.stretches.size() == 1 && !block.morphemes.empty() && !has_user_word &&
      std::ranges::all_of(word.text, is_cjk)) {
    word.rules = &rules_for(block.morphemes[0].language);
  }
  return word;
}

std::vector<QueryAnalysis> QueryAnalyzer::of_phrase(std::string_view text) {
  const AnalyzedBlock block = analyze(text);
  std::vector<QueryAnalysis> analyses = {best_of(block)};
  // Even a listed noun may have been copied from the middle of a text: "명이" from 다섯 명이.
  for_each_lattice(
      block, [&](const Lattice& lattice, Morphology& /*morphology*/, const Substitute& substitute) {
        // A document's context changes only the ends of a phrase, so where there is little room
        // it all goes to those.
        std::vector<Path> paths;
        if (max_analyses_ > kMaxPaths) paths = best_paths_of(lattice, kOtherCutMargin);
        std::ranges::move(context_paths_of(lattice, kAnyContextMargin), std::back_inserter(paths));
        for (const Cut cut : {Cut::as_it_is, Cut::only_if_recut}) {
          for (const Path& path : paths) add_distinct(analyses, substitute(path, cut));
        }
      });
  // Korean matches with or without spaces, and the unspaced spelling may be cut otherwise.
  std::u32string unspaced(block.text());
  for (const Language language : kLanguages) rules_for(language).remove_optional_spaces(unspaced);
  if (unspaced.size() == block.text().size()) return analyses;
  if (analyses.size() == max_analyses_) analyses.pop_back();
  add_distinct(analyses, best(to_utf8(unspaced)));
  return analyses;
}

std::string QueryAnalyzer::as_one_term(std::string_view text) {
  return one_term_of(segmenter().prepare({text}).text());
}

std::string QueryAnalyzer::one_term_of(std::u32string_view text) const {
  std::u32string chars(text);
  std::erase_if(chars, [](char32_t c) { return is_space(c) || c == kMiddleDot; });
  std::string term;
  if (std::ranges::any_of(chars, is_cjk)) folding_.append_term(term, chars);
  return term;
}

}  // namespace hanwa::query
