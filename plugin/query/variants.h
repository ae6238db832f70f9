// The query for the other spellings of a word. It needs nothing in the index but the usual terms.
#pragma once

#include <map>
#include <set>

#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// Each query is empty if the configuration turns variants off, or if the database has none of
/// them. It weighs less than `tokens` do, however rare the variants are.
class Variants {
 public:
  Variants(QueryAnalyzer& analyzer, const Settings& settings, std::string prefix,
           bool has_positions)
      : analyzer_(&analyzer),
        settings_(&settings),
        prefix_(std::move(prefix)),
        has_positions_(has_positions) {}

  /// For a content word, with any of its parts respelt: 引越し業者 finds 引っ越し業者.
  Xapian::Query of_word(const ContentWord& word);

  /// For all of `text`, where `analysis` does not take it for one word: 女のこ, たんす.
  Xapian::Query of_text(std::string_view text, const QueryAnalysis& analysis);

  /// For a word of a sentence, which has too many to look for more than single terms.
  Xapian::Query of_prose_word(const QueryToken& token);

 private:
  /// Terms at adjacent positions, with their prefix.
  using Sequence = std::vector<std::string>;

  const Morphology* morphology_for(std::string_view text);
  std::vector<std::u32string> spellings_of(const std::string& term);
  std::set<Sequence> sequences_for(const std::string& term);
  std::set<Sequence> sequences_for_part(std::span<const QueryToken> part, std::size_t token_count);
  bool is_polite_prefix(const QueryToken& token);
  Sequence sequence_if_telling(std::span<const QueryToken> tokens,
                               const std::u32string& spelling) const;
  Sequence sequence_of(std::span<const QueryToken> tokens) const;
  std::string term_for(std::u32string_view spelling) const;
  Xapian::doccount frequency_of(const std::string& term);
  bool may_start_term(char32_t c) const;
  bool may_occur(const Sequence& sequence);
  double rarity_of(const Sequence& sequence);
  Xapian::Query any_of(const std::set<Sequence>& variants, const Sequence& original,
                       double weight = 1);

  QueryAnalyzer* analyzer_;
  const Settings* settings_;
  std::string prefix_;
  bool has_positions_;
  std::map<std::string, Xapian::doccount> frequencies_;
};

}  // namespace hanwa::query
