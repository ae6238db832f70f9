// Settles between stems that inflect alike, by the counts in stem_counts.txt.
#pragma once

#include <string>
#include <unordered_map>

#include "korean/rule_file.h"
#include "lexicon/draft.h"
#include "text/fields.h"

namespace hanwa::dicts {

/// The costs can only guess whether 산다 is 살다 or 사다, so a search for either should find it.
class StemCounts {
 public:
  explicit StemCounts(std::string_view rule_text) {
    for (const korean::Rule& rule : korean::rules_named(rule_text, "count")) {
      counts_[std::string(rule.subjects.at(0))] = parse_int(rule.values.at(0)).value_or(0);
    }
  }

  /// What to index for `own` in a form that `rival` has too: both, unless one is far rarer.
  DraftPiece merge(const DraftPiece& own, const DraftPiece& rival) const {
    constexpr int kNegligibleRatio = 8;
    if (own.base == rival.base || count_of(rival) == 0) return own;
    if (count_of(own) * kNegligibleRatio < count_of(rival)) return rival;
    DraftPiece both = own;
    if (both.variant.empty() && count_of(rival) * kNegligibleRatio >= count_of(own))
      both.variant = rival.base;
    return both;
  }

  int count_of(const DraftPiece& stem) const {
    const auto found = counts_.find(stem.base);
    return found == counts_.end() ? 0 : found->second;
  }

 private:
  std::unordered_map<std::string, int> counts_;
};

}  // namespace hanwa::dicts
