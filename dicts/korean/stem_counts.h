// Settles between stems that inflect alike, by the counts in stem_counts.txt.
#pragma once

#include <string>
#include <unordered_map>

#include "korean/rule_file.h"
#include "lexicon/draft.h"
#include "text/fields.h"

namespace hanwa::dicts {

/// Nothing in the costs tells 살다 from 사다 in 산다, and the dictionary lists one of them by
/// chance.
class StemCounts {
 public:
  explicit StemCounts(std::string_view rule_text) {
    for (const korean::Rule& rule : korean::rules_named(rule_text, "count")) {
      counts_[std::string(rule.subjects.at(0))] = parse_int(rule.values.at(0)).value_or(0);
    }
  }

  /// The more frequent of two stems, with the other as its variant unless that is far rarer.
  DraftPiece merge(const DraftPiece& listed, const DraftPiece& rival) const {
    constexpr int kNegligibleRatio = 8;
    if (listed.base == rival.base) return listed;
    const bool rival_wins = count_of(rival) > count_of(listed);
    DraftPiece winner = rival_wins ? rival : listed;
    const DraftPiece& loser = rival_wins ? listed : rival;
    if (winner.variant.empty() && count_of(loser) > 0 &&
        count_of(loser) * kNegligibleRatio >= count_of(winner)) {
      winner.variant = loser.base;
    }
    return winner;
  }

  int count_of(const DraftPiece& stem) const {
    const auto found = counts_.find(stem.base);
    return found == counts_.end() ? 0 : found->second;
  }

 private:
  std::unordered_map<std::string, int> counts_;
};

}  // namespace hanwa::dicts
