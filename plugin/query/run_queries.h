// The query for each run of Korean or Japanese text.
#pragma once

#include <map>
#include <set>

#include "query/masked_query.h"
#include "query/query_analyzer.h"
#include "query/settings.h"
#include "query/synonym_table.h"
#include "query/variants.h"

namespace hanwa::query {

/// What a typed word matches, whatever stands beside it.
struct WordChoices {
  TypedWord word;
  std::vector<Xapian::Query> queries;  ///< The first is empty if the filter drops the word.
};

/// Finding a word's analyses takes as long as the search, and the same words are asked for again.
struct WordMemo {
  std::map<std::string, std::shared_ptr<const WordChoices>> choices;
};

/// Makes the queries of one parse, under one term prefix.
class RunQueries {
 public:
  /// `flags` are the parser's.
  RunQueries(QueryAnalyzer& analyzer, const SynonymTable& synonyms, const Settings& settings,
             unsigned flags, std::string prefix)
      : analyzer_(&analyzer),
        synonyms_(&synonyms),
        settings_(&settings),
        flags_(flags),
        prefix_(std::move(prefix)),
        variants_(analyzer, settings, prefix_,
                  (flags & Xapian::QueryParser::FLAG_NO_POSITIONS) == 0) {}

  /// Empty if the filter drops all of it.
  Xapian::Query of(const Run& run);

  /// True if the stopper stops the run as typed, or each of its words. Whether it is then left out
  /// is the stock parser's decision: not after `+` or beside AND, say.
  bool is_stop_word(const Run& run);

  /// The text exactly, dropped words included. Empty if the index has none of it.
  Xapian::Query exact(std::string_view text);

  /// Any word of an analysis, or any of its synonyms.
  std::vector<Xapian::Query> any_word_of(const QueryAnalysis& analysis);

  /// What stands for a run inside NEAR or ADJ, which take only single terms: its first.
  struct Anchor {
    Xapian::Query first_terms;
    Xapian::termcount position_count = 1;
  };
  Anchor anchor_of(const Run& run);

 private:
  Xapian::Query as_spelt(const Run& run);
  TypedWord typed_word_of(const Run& run);
  WordChoices choices_for(const Run& run);
  std::shared_ptr<const WordChoices> remembered_choices_for(const Run& run);
  Xapian::Query of_word_run(const Run& run);
  Xapian::Query of_analysis(const QueryAnalysis& analysis, bool adds_synonyms,
                            bool adds_variants = false);
  Xapian::Query of_word(const ContentWord& word) const;
  void add_synonym(const std::string& text, std::vector<Xapian::Query>& choices);
  Xapian::Query synonyms_within(const ContentWord& word);
  Xapian::Query with_synonyms(const Xapian::Query& original, std::span<const QueryToken> tokens);
  Xapian::Query of_joined_words(std::span<const QueryToken> tokens) const;
  Xapian::Query database_synonyms_of(const ContentWord& word) const;
  bool wants_database_synonyms(const Run& run) const;
  Xapian::Query in_sequence(const std::vector<Xapian::Query>& tokens) const;
  std::vector<Xapian::Query> single_terms_for(std::string_view text);

  QueryAnalyzer* analyzer_;
  const SynonymTable* synonyms_;
  const Settings* settings_;
  unsigned flags_;
  std::string prefix_;
  Variants variants_;
};

}  // namespace hanwa::query
