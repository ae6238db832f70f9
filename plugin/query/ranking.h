// The parts of a query that only order the matches. docs/ranking.md has what each is worth.
#pragma once

#include <map>
#include <set>

#include "query/query_analysis.h"
#include "query/settings.h"

namespace hanwa::query {

/// True for 誰, 어디 and the like, which stand for what the asker does not know.
bool is_question_word(const QueryToken& token);

/// False for a function word, even inside a compound: the ㄴ of 공부한 shares a syllable with
/// 공부하다.
bool is_weighed_as_word(const QueryToken& token);

/// How much a word of a question or a sentence counts, beside a noun.
double weight_in_prose(const QueryToken& token);

/// Collects the text of a query, and rewards documents that have more of it, closer together.
class RankingHints {
 public:
  explicit RankingHints(const Settings& settings) : settings_(&settings) {}

  void add(const QueryAnalysis& analysis, std::string_view prefix);

  /// Adds the hints to the weight of `matches`, never to what it matches.
  Xapian::Query apply_to(const Xapian::Query& matches, bool has_positions) const;

 private:
  struct PairKind {
    Xapian::termcount window;
    double weight;
  };

  void add_function_word(const std::string& term);
  void add_pair(const std::string& first, const std::string& second, PairKind kind);

  const Settings* settings_;
  std::vector<Xapian::Query> function_words_;
  std::vector<Xapian::Query> bigrams_;
  std::multimap<Xapian::doccount, Xapian::Query> pairs_;  // By the frequency of the rarer term.
  std::set<std::pair<std::string, std::string>> paired_;
  std::string last_prefix_;
  std::string last_word_;
};

}  // namespace hanwa::query
