// Finds a run in the documents that Xapian's own generator indexed.
#include "query/stock_search.h"

#include "database/internal_terms.h"
#include "database/marker.h"
#include "query/combine.h"
#include "query/foreign_words.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

/// A cheap test that spares most terms an analysis. Inflection leaves a word's first character, or
/// in Hangul its first consonant: 書く and 書いた, 춥다 and 추운.
bool may_hold(std::string_view term, const QueryToken& token) {
  if (!is_predicate(token.word_class)) return term.find(token.term) != std::string_view::npos;
  const auto [first, byte_count] = decode_at(token.term, 0);
  const auto [term_first, unused] = decode_at(term, 0);
  const auto consonant_of = [](char32_t syllable) { return (syllable - U'가') / (U'까' - U'가'); };
  return term.find(std::string_view(token.term).substr(0, byte_count)) != std::string_view::npos ||
         (is_syllable(first) && is_syllable(term_first) &&
          consonant_of(first) == consonant_of(term_first));
}

bool holds(const QueryAnalysis& analysis, const ContentWord& word) {
  const std::string whole = word.whole.empty() ? content_terms_of(word.tokens) : word.whole;
  constexpr auto kTerm = &QueryToken::term;
  const auto is_same = [](const QueryToken& a, const QueryToken& b) { return a.term == b.term; };
  const std::vector<QueryToken>& tokens = analysis.tokens;
  return std::search(tokens.begin(), tokens.end(), word.tokens.begin(), word.tokens.end(),
                     is_same) != tokens.end() ||
         std::ranges::count(tokens, whole, kTerm) > 0 ||
         std::ranges::count(analysis.wholes, whole, kTerm) > 0;
}

class StockSearch {
 public:
  StockSearch(const Xapian::Database& database, std::string prefix, unsigned flags,
              QueryAnalyzer& analyzer)
      : database_(&database),
        prefix_(std::move(prefix)),
        has_positions_((flags & Xapian::QueryParser::FLAG_NO_POSITIONS) == 0),
        analyzer_(&analyzer) {}

  Query of(const Run& run) {
    const std::u32string text = to_utf32(run.text);
    std::vector<std::string> stretches;
    for (ForeignWord& word : foreign_words_of(text, 0, static_cast<std::uint32_t>(text.size())))
      stretches.push_back(std::move(word.term));
    std::vector<Query> choices = {in_order(stretches)};
    if (std::ranges::any_of(text, is_cjk)) {
      choices.push_back(as_ngrams(text));
      choices.push_back(inside_terms(run, stretches));
    }
    return either_of(choices);
  }

 private:
  Query in_order(const std::vector<Query>& elements) const {
    return has_positions_ ? phrase_of(elements)
                          : Query(Query::OP_AND, elements.begin(), elements.end());
  }

  Query in_order(const std::vector<std::string>& words) const {
    std::vector<Query> terms;
    terms.reserve(words.size());
    for (const std::string& word : words) terms.emplace_back(make_term(prefix_, word));
    return in_order(terms);
  }

  /// Among n-grams, each single character has a position.
  Query as_ngrams(std::u32string_view text) const {
    if (std::ranges::any_of(text, is_foreign_letter)) return {};
    std::vector<std::string> characters;
    for (const char32_t c : text) {
      if (is_cjk(c)) append_utf8(characters.emplace_back(), c);
    }
    return in_order(characters);
  }

  /// `op` over the field's terms for whose text `is_wanted` is true.
  Query terms_where(Query::op op, const std::function<bool(std::string_view)>& is_wanted) const {
    std::vector<std::string> terms;
    for (auto at = database_->allterms_begin(prefix_); at != database_->allterms_end();) {
      std::string term = *at;
      const std::string_view text = std::string_view(term).substr(prefix_.size());
      if (!text.empty() && in_range(static_cast<unsigned char>(text[0]), U'A', U'Z')) {
        at.skip_to(prefix_ + static_cast<char>('Z' + 1));  // Those belong to other fields.
        continue;
      }
      if (!text.empty() && !is_internal_term(text) && is_wanted(text))
        terms.push_back(std::move(term));
      ++at;
    }
    return {op, terms.begin(), terms.end()};
  }

  Query all_words_of(const std::string& text) {
    const std::vector<QueryAnalysis> analyses = analyzer_->of_word(text).analyses;
    std::vector<Query> words;
    for (const ContentWord& word : analyses[0].words()) {
      words.push_back(terms_where(Query::OP_SYNONYM, [&](std::string_view term) {
        return may_hold(term, word.tokens[0]) && holds(analyzer_->best(term), word);
      }));
    }
    return {Query::OP_AND, words.begin(), words.end()};
  }

  /// A phrase may start within one term, and end within another.
  Query as_written(const std::vector<std::string>& stretches) const {
    std::vector<Query> elements;
    for (const std::string& stretch : stretches) {
      const bool is_first = &stretch == &stretches.front();
      const bool is_last = &stretch == &stretches.back();
      const auto fits = [&](std::string_view term) {
        if (is_first && is_last) return term.find(stretch) != std::string_view::npos;
        return is_first ? term.ends_with(stretch) : term.starts_with(stretch);
      };
      elements.push_back(is_first || is_last ? terms_where(Query::OP_OR, fits)
                                             : Query(make_term(prefix_, stretch)));
    }
    return in_order(elements);
  }

  Query inside_terms(const Run& run, const std::vector<std::string>& stretches) {
    if (run.kind == Run::Kind::word) return all_words_of(run.text);
    if (run.kind == Run::Kind::phrase)
      return {Query::OP_FILTER, all_words_of(run.text), as_written(stretches)};
    const std::string start = Xapian::Unicode::tolower(run.text);
    const auto is_completion = [&](std::string_view term) { return term.starts_with(start); };
    return either_of({terms_where(Query::OP_SYNONYM, is_completion), all_words_of(run.text)});
  }

  const Xapian::Database* database_;
  std::string prefix_;
  bool has_positions_;
  QueryAnalyzer* analyzer_;
};

}  // namespace

Query with_stock_documents(const Query& query, const Run& run, const std::string& prefix,
                           unsigned flags, const Settings& settings, QueryAnalyzer& analyzer) {
  if (!settings.has_stock_documents || !settings.database || query.empty()) return query;
  const Query stock = StockSearch(*settings.database, prefix, flags, analyzer).of(run);
  const Query marked(marker_term(analyzer.segmenter().model()));
  return either_of({query, Query(Query::OP_AND_NOT, stock, marked)});
}

}  // namespace hanwa::query
