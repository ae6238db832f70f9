// The parts of a query that only order the matches.
#include "query/ranking.h"

#include "query/combine.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

double env(const char* n, double d) {
  const char* v = getenv(n);
  return v ? atof(v) : d;
}
const double kFunctionWordWeight = env("WF", 0.3);
const double kBigramWeight = env("WB", 0.3);
const double kNeighbourWeight = env("WN", 0.15);
const double kWholeWeight = env("WW", 0.3);
const Xapian::termcount kNeighbourWindow = static_cast<unsigned>(env("WIN", 3));

}  // namespace

void RankingHints::add(const Reading& reading, std::string_view prefix) {
  if (prefix != last_prefix_) last_word_.clear();
  last_prefix_ = prefix;
  for (const Slot& slot : reading.slots) {
    std::string term = settings_->positioned_term(prefix, slot);
    if (!slot.is_content) {
      if (slot.term != kClauseBreakTerm) function_words_.emplace_back(term);
      continue;
    }
    if (!last_word_.empty() && last_word_ != term) {
      const std::array pair = {last_word_, term};
      neighbours_.emplace_back(Query::OP_PHRASE, pair.begin(), pair.end(), kNeighbourWindow);
    }
    last_word_ = std::move(term);
  }
  for (const Slot& whole : reading.wholes) wholes_.emplace_back(make_term(prefix, whole.term));
  for (const std::string& bigram : reading.bigrams)
    bigrams_.emplace_back(make_term(prefix, bigram));
}

Query RankingHints::apply_to(const Query& matches, bool has_positions) const {
  std::vector<Query> hints;
  const auto add = [&](double weight, const std::vector<Query>& queries) {
    if (!queries.empty() && weight > 0) hints.push_back(weight * combine(Query::OP_OR, queries));
  };
  add(kFunctionWordWeight, function_words_);
  add(kBigramWeight, bigrams_);
  add(kWholeWeight, wholes_);
  if (has_positions) add(kNeighbourWeight, neighbours_);
  if (hints.empty() || matches.empty()) return matches;
  return {Query::OP_AND_MAYBE, matches, combine(Query::OP_OR, hints)};
}

}  // namespace hanwa::query
