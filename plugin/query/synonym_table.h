// The configuration's synonyms, found by base form.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "query/query_analyzer.h"

namespace hanwa::query {

class SynonymTable {
 public:
  struct Targets {
    std::vector<std::string> texts;
    bool keeps_original = false;  ///< False after `a => b`.
  };

  SynonymTable(std::span<const SynonymRule> rules, QueryAnalyzer& analyzer);

  bool empty() const { return by_key_.empty(); }

  /// The synonyms of the text that `tokens` cover, whatever its spacing and inflection; or null.
  const Targets* find(std::span<const QueryToken> tokens) const;

 private:
  std::unordered_map<std::string, Targets> by_key_;
};

}  // namespace hanwa::query
