// The plausible analyses of query text, which has little context to choose among them.
#pragma once

#include <functional>
#include <optional>

#include "query/query_analysis.h"

namespace hanwa::query {

/// Text that was typed between spaces, with all that it may be.
struct TypedWord {
  std::u32string text;  ///< normalised
  std::vector<QueryAnalysis> analyses;
  std::vector<QueryAnalysis> as_copula;  ///< What a document may have after a noun: 농심 라면.
  QueryToken as_one_token;
  const LanguageRules* rules =
      nullptr;  ///< Null unless all of it is in the letters of one language.
  bool is_listed_noun = false;
  bool is_held_as_noun = false;              ///< by the database, though it can be read as grammar
  std::vector<QueryAnalysis> false_numbers;  ///< See `take_false_numbers`.
};

/// Each text must fit in one block.
class QueryAnalyzer {
 public:
  explicit QueryAnalyzer(const std::shared_ptr<const Model>& model)
      : maker_(model), folding_(model->options().normalize) {}

  Segmenter& segmenter() { return maker_.segmenter(); }

  /// Each analysis adds its terms to the query, and Xapian takes kilobytes for each of those. So
  /// the longer the query, the fewer analyses its words and phrases get.
  void set_query_length(std::size_t char_count);
  std::size_t max_analyses() const { return max_analyses_; }
  void set_max_analyses(std::size_t count) { max_analyses_ = count; }

  AnalyzedBlock analyze(std::string_view text) { return maker_.analyze({text}); }
  /// すごーい as すごい, or "" if `text` needs no such repair.
  std::string repaired(std::string_view text) {
    return maker_.repairer().repaired_text_of(analyze(text));
  }
  QueryAnalysis best_of(const AnalyzedBlock& block) {
    return analysis_of(maker_, block, block.morphemes);
  }
  QueryAnalysis best(std::string_view text);

  /// The best first. Another cut of the same nouns is harmless, as it matches only the same text;
  /// an analysis that strips a particle is not (나이 as 나 + 이), and must be nearly as good as the
  /// best.
  TypedWord of_word(std::string_view text);

  /// The best one between `before` and `after`: 대한 alone is a noun, but not in 환경에 대한 연구.
  /// Its offsets count from the start of `before`.
  QueryAnalysis best_between(std::string_view before, std::string_view text,
                             std::string_view after);

  /// The best first, and then those that the text would get beside other words.
  std::vector<QueryAnalysis> of_phrase(std::string_view text);

  /// All of `text` as one term, as a document has it if its analysis kept it in one piece.
  std::string as_one_term(std::string_view text);

 private:
  /// Documents of 0.1.0 have a path as it is, and later ones after `LanguageRules::recut`.
  enum class Cut : std::uint8_t { as_it_is, only_if_recut };

  /// Calls `visit` with the lattice of each stretch, and a function that makes the analysis of the
  /// whole text with a path through it. That gives nothing once the text has had its share of work.
  using Substitute = std::function<std::optional<QueryAnalysis>(const Path&, Cut)>;
  using LatticeVisitor = std::function<void(const Lattice&, Morphology&, const Substitute&)>;
  void for_each_lattice(const AnalyzedBlock& block, const LatticeVisitor& visit);

  /// Those that the word would have beside other words. It has those of the `taken` paths already.
  void add_context_analyses(const Lattice& lattice, const Morphology& morphology,
                            const Substitute& substitute, std::span<const Path* const> taken,
                            TypedWord& word) const;

  void add_distinct(std::vector<QueryAnalysis>& analyses,
                    std::optional<QueryAnalysis> analysis) const;

  std::string one_term_of(std::u32string_view text) const;

  TermMaker maker_;
  Folding folding_;
  std::size_t max_analyses_ = SIZE_MAX;
  // The last word of this query, whose best analysis the ranking asks for next.
  std::optional<std::pair<std::string, QueryAnalysis>> last_word_;
};

}  // namespace hanwa::query
