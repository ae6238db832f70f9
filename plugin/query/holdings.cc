// What a database holds in one field, which tells the likely analyses of a query from the others.
#include "query/holdings.h"

#include "query/combine.h"

namespace hanwa::query {

bool Holdings::may_have(const QueryToken& token) const {
  return !are_known() || token.is_foreign ||
         settings_->frequency_of(settings_->positioned_term(prefix_, token)) > 0;
}

bool Holdings::lack(const QueryAnalysis& analysis) const {
  const std::vector<ContentWord> words = analysis.words();
  const auto is_there = [&](const QueryToken& token) { return may_have(token); };
  return words.size() == 1 && !std::ranges::all_of(words[0].tokens, is_there) &&
         (words[0].whole.empty() || !may_have({.term = words[0].whole}));
}

Xapian::doccount Holdings::count(std::span<const QueryToken> tokens) const {
  // Reading positions takes long, so a common phrase is estimated from its first matches.
  constexpr Xapian::doccount kMostCounted = 40;
  if (!are_known() || tokens.empty()) return 0;
  std::vector<Xapian::Query> terms;
  for (const QueryToken& token : tokens) {
    const std::string term = settings_->positioned_term(prefix_, token);
    const Xapian::doccount frequency = settings_->frequency_of(term);
    if (frequency == 0 || tokens.size() == 1) return frequency;
    terms.emplace_back(term);
  }
  if (!have_positions()) return 0;
  Xapian::Enquire enquire(*settings_->database);
  enquire.set_weighting_scheme(Xapian::BoolWeight());
  enquire.set_query(phrase_of(terms));
  const Xapian::MSet matches = enquire.get_mset(0, kMostCounted);
  if (matches.size() < kMostCounted) return matches.size();
  return static_cast<Xapian::doccount>(std::uint64_t{kMostCounted} *
                                       settings_->database->get_lastdocid() / *matches.back());
}

double Holdings::share_of(const QueryToken& token) const {
  const Xapian::Database& database = *settings_->database;
  return database.get_collection_freq(settings_->positioned_term(prefix_, token)) /
         static_cast<double>(database.get_total_length() + 1);
}

}  // namespace hanwa::query
