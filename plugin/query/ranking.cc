// The parts of a query that only order the matches.
#include "query/ranking.h"

#include <array>

#include "query/combine.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

constexpr double kFunctionWordWeight = 0.15;
constexpr double kBigramWeight = 0.2;

/// An answer has none of these, and their rarity would make a chance match count for much.
constexpr std::string_view kQuestionWords =
    " 何 なに なん 誰 だれ どこ いつ どれ どちら どの どんな どう どういう どのくらい なぜ いくつ "
    "いくら"
    " 무엇 뭐 누구 어디 언제 몇 어느 어떤 무슨 얼마 얼마나 어떻다 어떠하다 어떻게 왜 ";

/// In so few documents, any term is cheap to read.
constexpr Xapian::doccount kFewDocuments = 50;

}  // namespace

bool is_question_word(const QueryToken& token) {
  return kQuestionWords.find(' ' + token.term + ' ') != std::string_view::npos;
}

bool is_weighed_as_word(const QueryToken& token) {
  return token.is_content && without_mark(token.term) == token.term;
}

double weight_in_prose(const QueryToken& token) {
  if (is_question_word(token)) return 0;
  if (token.word_class == WordClass::pronoun) return 0.1;
  const bool is_affix =
      token.word_class == WordClass::suffix || token.word_class == WordClass::prefix;
  return is_affix ? 0.5 : is_predicate(token.word_class) ? 0.7 : 1;
}

/// One that many documents have would take time and change no order.
void RankingHints::add_function_word(const std::string& term) {
  const std::optional<Xapian::Database>& database = settings_->database;
  if (!database ||
      settings_->frequency_of(term) <= std::max(database->get_doccount() / 4, kFewDocuments))
    function_words_.emplace_back(term);
}

/// Xapian reads positions in every document that has both terms. A pair of common terms would take
/// most of a query's time and say little, so it is left out.
void RankingHints::add_pair(const std::string& first, const std::string& second, PairKind kind) {
  constexpr std::size_t kMaxPairs = 64;
  if (pairs_.size() == kMaxPairs || !paired_.emplace(first, second).second) return;
  Xapian::doccount frequency = 0;
  if (const std::optional<Xapian::Database>& database = settings_->database) {
    frequency = std::min(settings_->frequency_of(first), settings_->frequency_of(second));
    if (frequency == 0 || frequency > std::clamp<Xapian::doccount>(database->get_doccount() / 10,
                                                                   kFewDocuments, 2000))
      return;
  }
  const std::array terms = {first, second};
  // This scores as the phrase does. But a phrase with a weight of its own makes Xapian 1.4 take
  // thirty times as long.
  const Query phrase(Query::OP_PHRASE, terms.begin(), terms.end(), kind.window);
  pairs_.emplace(frequency, kind.weight * Query(Query::OP_AND_MAYBE, 0.0 * phrase,
                                                Query(Query::OP_AND, terms.begin(), terms.end())));
}

void RankingHints::add(const QueryAnalysis& analysis, std::string_view prefix) {
  constexpr PairKind kTwoWords{.window = 3, .weight = 0.1};  // With room for a particle.
  constexpr PairKind kWordAndFunctionWord{.window = 2, .weight = 0.05};
  if (prefix != last_prefix_) last_word_.clear();
  last_prefix_ = prefix;
  const QueryToken* previous = nullptr;
  for (const QueryToken& token : analysis.tokens) {
    if (token.term == kClauseBreakTerm) {
      previous = nullptr;
      continue;
    }
    const std::string term = settings_->positioned_term(prefix, token);
    if (previous != nullptr && is_weighed_as_word(*previous) != is_weighed_as_word(token)) {
      add_pair(settings_->positioned_term(prefix, *previous), term, kWordAndFunctionWord);
    }
    previous = &token;
    if (!is_weighed_as_word(token)) {
      add_function_word(term);
      continue;
    }
    if (!last_word_.empty() && last_word_ != term) add_pair(last_word_, term, kTwoWords);
    last_word_ = term;
  }
  for (const std::string& bigram : analysis.bigrams)
    bigrams_.emplace_back(make_term(prefix, bigram));
}

Query RankingHints::apply_to(const Query& matches, bool has_positions) const {
  if (matches.empty()) return matches;
  Query query = matches;
  const auto add = [&](double weight, const Query& hint) {
    if (!hint.empty()) query = Query(Query::OP_AND_MAYBE, query, weight * hint);
  };
  add(kBigramWeight, combine(Query::OP_OR, bigrams_));
  add(kFunctionWordWeight, combine(Query::OP_OR, function_words_));
  // One at a time, for the reason given at `with_separate_weight`. The commonest come last, where
  // Xapian has most often seen already that a document cannot reach the top, and reads no
  // positions.
  for (const auto& [frequency, pair] : pairs_) {
    if (has_positions) query = Query(Query::OP_AND_MAYBE, fenced(query), pair);
  }
  return query;
}

}  // namespace hanwa::query
