// Replaces the placeholders in the stock parser's tree by the queries of their runs.
#pragma once

#include "query/ranking.h"
#include "query/run_queries.h"

namespace hanwa::query {

class Rewriter {
 public:
  Rewriter(const MaskedQuery& masked, QueryAnalyzer& analyzer, const SynonymTable& synonyms,
           const Settings& settings, unsigned flags)
      : masked_(&masked),
        analyzer_(&analyzer),
        synonyms_(&synonyms),
        settings_(&settings),
        flags_(flags),
        hints_(settings) {}

  /// Throws `QueryError` if the index leaves out every word that a match would need.
  Xapian::Query rewrite(const Xapian::Query& parsed);

  /// The runs that were left out, as particles are.
  const std::set<std::string>& ignored() const { return ignored_; }

  /// What a run as typed became.
  struct Source {
    std::string text;
    Xapian::Query query;
  };
  const std::vector<Source>& sources() const { return sources_; }

 private:
  /// What to do with a run of dropped words, such as の.
  enum class Need : std::uint8_t { optional, required };

  struct Leaf {
    const Run* run;
    std::string prefix;
  };

  std::optional<Leaf> leaf_of(const Xapian::Query& query) const;
  RunQueries queries_for(const Leaf& leaf) const;
  Xapian::Query node(const Xapian::Query& query, Need need);
  Xapian::Query required_node(const Xapian::Query& query);
  Xapian::Query run_node(const Leaf& leaf, Need need);
  Xapian::Query branch_node(const Xapian::Query& query, Need need);
  Xapian::Query anchored(const Xapian::Query& query, Xapian::termcount& position_count);
  Xapian::Query positional_node(const Xapian::Query& query);
  Xapian::Query binary_node(const Xapian::Query& query);
  Xapian::Query group_node(const Xapian::Query& query, Need need);
  Xapian::Query unspaced(const Xapian::Query& left, const Xapian::Query& right) const;

  const MaskedQuery* masked_;
  QueryAnalyzer* analyzer_;
  const SynonymTable* synonyms_;
  const Settings* settings_;
  unsigned flags_;
  RankingHints hints_;
  std::size_t placeholder_count_ = 0;  // Met so far.
  bool is_excluding_ = false;
  std::set<std::string> ignored_;
  std::vector<Source> sources_;
};

}  // namespace hanwa::query
