// Queries for a run whose letters, digits or numbers documents write in other ways.
#pragma once

#include <map>

#include "query/masked_query.h"
#include "query/query_analyzer.h"
#include "query/respellings.h"
#include "query/settings.h"

namespace hanwa::query {

/// A respelling may reach into the words beside the run. Each of those then has it too: RTX 3070 is
/// (rtx OR rtx3070) AND (3070 OR rtx3070), which holds under any default operator.
class RespeltRun {
 public:
  /// Asks only for terms that the database has under one of `prefixes`. Queries take the first.
  RespeltRun(const Run& run, std::vector<std::string> prefixes, const Settings& settings,
             QueryAnalyzer& analyzer, unsigned flags);

  /// False if the run's plain query is all there is to ask.
  bool changes_query() const;

  using QueryOfWord = std::function<Xapian::Query(const ContentWord&)>;

  /// `plain` or any respelling; and where the run has a percentage, only with the sign.
  Xapian::Query apply_to(const Xapian::Query& plain, const QueryOfWord& query_of);

  /// Each respelling by itself, for a search for any word.
  std::vector<Xapian::Query> each_respelling() const;

 private:
  std::string term_of(const std::string& text, std::string_view prefix) const;
  bool has_term(const std::string& text);
  Xapian::Query query_of(const Respelling& respelling) const;
  std::vector<Xapian::Query> other_spellings_of(std::span<const QueryToken> tokens);
  void extend(const Respelling& start, std::size_t last, bool is_respelt,
              std::vector<Xapian::Query>& queries);
  Xapian::Query as_percentage(const std::string& number) const;

  std::vector<std::string> prefixes_;
  const Settings* settings_;
  bool has_positions_;
  bool is_phrase_;
  QueryAnalysis analysis_;  // Of the run with its neighbours.
  std::span<const QueryToken> own_tokens_;
  std::vector<Respelling> respellings_;  // By their first token.
  std::vector<std::string> percentages_;
  std::map<std::string, bool> known_terms_;
  std::size_t steps_left_ = 0;
};

}  // namespace hanwa::query
