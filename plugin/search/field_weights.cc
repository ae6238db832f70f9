// Scores documents under other field weights than those they were indexed with.
//
// A word of the title is indexed twice: as `S라면`, and as `라면` with its count times the field's
// weight. So the counts of the fields with prefixes can be read, and what they leave is the body's.
#include "search/field_weights.h"

#include <cmath>

#include "database/term_limit.h"
#include "search/matches.h"
#include "terms/term.h"
#include "words/stemmer.h"

namespace hanwa {
namespace {

/// Text fields that share a prefix cannot be told apart.
struct PrefixWeights {
  double indexed = 0;
  double wanted = 0;
};

bool is_text(const Field& field) { return field.type == Field::Type::text; }

std::map<std::string, PrefixWeights> weights_by_prefix(
    const std::vector<Field>& fields, const std::map<std::string, double>& weights) {
  std::map<std::string, PrefixWeights> by_prefix;
  for (const Field& field : fields) {
    if (is_text(field))
      by_prefix.try_emplace(field.prefix, PrefixWeights{1.0 * field.weight, 1.0 * field.weight});
  }
  for (const auto& [name, weight] : weights) {
    if (!std::isfinite(weight) || weight < 0)
      throw FieldError("the weight of \"" + name + "\" must be a number from 0 up");
    by_prefix[field_named(name, fields, "text field", is_text).prefix].wanted = weight;
  }
  return by_prefix;
}

class FieldScores {
 public:
  FieldScores(const SearchContext& context, std::map<std::string, PrefixWeights> weights,
              const std::vector<Xapian::docid>& matches)
      : database_(&context.database()),
        k1_(context.weight_settings().k1),
        has_stems_(!context.options().stemmer.empty()),
        weights_(std::move(weights)),
        matches_(&matches),
        scores_(matches.size()) {
    const double b = context.weight_settings().b;
    for (const Xapian::docid document : matches) {
      const double length =
          database_->get_doclength(document) / std::max(database_->get_avlength(), 1.0);
      saturations_.push_back(k1_ * (1 - b + b * length));
    }
  }

  void add(const std::string& term) {
    if (term.empty() || without_mark(term) != term) return;  // It is no word, or only a hint.
    const std::string mark(has_stems_ && term.starts_with(kStemMark) ? kStemMark : "");
    const std::string word = term.substr(mark.size());
    if (word[0] < 'A' || word[0] > 'Z') return add_in_all_fields(mark, word);
    const auto field = std::find_if(weights_.rbegin(), weights_.rend(), [&](const auto& entry) {
      return !entry.first.empty() && word.starts_with(entry.first);
    });
    if (field != weights_.rend())
      add_counts(counts_of(term), field->second.wanted * rarity_of(term));
  }

  std::vector<double> take() { return std::move(scores_); }

 private:
  double rarity_of(const std::string& term) const {
    const double frequency = database_->get_termfreq(term);
    return std::log(1 + (database_->get_doccount() - frequency + 0.5) / (frequency + 0.5));
  }

  std::vector<double> counts_of(const std::string& term) const {
    std::vector<double> counts(matches_->size());
    for_each_posting(*database_, term, *matches_,
                     [&](std::size_t index, Xapian::termcount wdf) { counts[index] = wdf; });
    return counts;
  }

  void add_counts(const std::vector<double>& counts, double weight) {
    for (std::size_t i = 0; i < counts.size(); ++i) {
      if (counts[i] > 0)
        scores_[i] += weight * counts[i] * (k1_ + 1) / (counts[i] + saturations_[i]);
    }
  }

  void add_in_all_fields(const std::string& mark, const std::string& word) {
    const std::string term = mark + word;
    const double rarity = rarity_of(term);
    std::vector<double> rest = counts_of(term);
    for (const auto& [prefix, weights] : weights_) {
      if (prefix.empty()) continue;
      const std::vector<double> counts = counts_of(make_term(mark + prefix, word));
      add_counts(counts, weights.wanted * rarity);
      for (std::size_t i = 0; i < rest.size(); ++i) rest[i] -= weights.indexed * counts[i];
    }
    const auto body = weights_.find("");
    if (body == weights_.end() || body->second.indexed == 0) return;
    for (double& count : rest) count /= body->second.indexed;
    add_counts(rest, body->second.wanted * rarity);
  }

  const Xapian::Database* database_;
  double k1_;
  bool has_stems_;
  std::map<std::string, PrefixWeights> weights_;
  const std::vector<Xapian::docid>* matches_;
  std::vector<double> scores_;
  std::vector<double> saturations_;  // The count at which a word has half of its greatest score.
};

}  // namespace

std::vector<double> reweighted_scores(const SearchContext& context, const Xapian::Query& query,
                                      const std::map<std::string, double>& weights,
                                      const std::vector<Xapian::docid>& matches) {
  FieldScores scores(context, weights_by_prefix(context.options().fields, weights), matches);
  for (auto term = query.get_unique_terms_begin(); term != query.get_unique_terms_end(); ++term)
    scores.add(*term);
  return scores.take();
}

}  // namespace hanwa
