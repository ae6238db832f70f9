// Queries for a run whose letters, digits or numbers documents write in other ways.
#include "query/respelt_run.h"

#include "query/combine.h"
#include "terms/number_terms.h"
#include "text/codes.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

/// Bounds the terms that the respellings of one word or phrase add to a query.
constexpr std::size_t kStepsPerWord = 96;
/// Bounds the work of a long text. What is not looked up counts as absent.
constexpr std::size_t kMostLookups = 400;

}  // namespace

RespeltRun::RespeltRun(const Run& run, std::vector<std::string> prefixes, const Settings& settings,
                       QueryAnalyzer& analyzer, unsigned flags)
    : prefixes_(std::move(prefixes)),
      settings_(&settings),
      has_positions_((flags & Xapian::QueryParser::FLAG_NO_POSITIONS) == 0),
      is_phrase_(run.kind == Run::Kind::phrase) {
  const std::string text = run.joinable_before + run.text + run.joinable_after;
  if (!settings.database || run.kind == Run::Kind::wildcard || !may_be_respelt(to_utf32(text)) ||
      !analyzer.segmenter().options().normalize.numbers) {
    return;
  }
  const AnalyzedBlock block = analyzer.analyze(text);
  analysis_ = analyzer.best_of(block);
  const std::span<const QueryToken> tokens = analysis_.tokens;
  const auto index_at = [&](std::size_t byte_offset) {
    const auto is_before = [&](const QueryToken& token) {
      return block.bytes_of(token.begin, token.begin + 1).begin < byte_offset;
    };
    return static_cast<std::size_t>(std::ranges::partition_point(tokens, is_before) -
                                    tokens.begin());
  };
  const std::size_t first = index_at(run.joinable_before.size());
  const std::size_t last = index_at(text.size() - run.joinable_after.size());
  own_tokens_ = tokens.subspan(first, last - first);

  respellings_ =
      respellings_of(block, tokens, [&](const std::string& term) { return has_term(term); });
  std::erase_if(respellings_,
                [&](const Respelling& one) { return one.last <= first || one.first >= last; });
  for (const QueryToken& token : own_tokens_) {
    const std::size_t sign = block.text().find_first_not_of(U' ', token.end);
    if (sign != std::u32string_view::npos && block.text()[sign] == U'%' &&
        percentage_before(block.text(), sign) == token.term &&
        has_term(std::string(kNumbersNotedTerm))) {
      percentages_.push_back(token.term);
    }
  }
}

bool RespeltRun::changes_query() const { return !respellings_.empty() || !percentages_.empty(); }

std::string RespeltRun::term_of(const std::string& text, std::string_view prefix) const {
  const bool is_foreign = is_ascii_alnum(static_cast<char32_t>(text[0])) && !text.ends_with('%') &&
                          is_ascii_alnum(static_cast<char32_t>(text.back()));
  return settings_->positioned_term(prefix, {.term = text, .is_foreign = is_foreign});
}

bool RespeltRun::has_term(const std::string& text) {
  if (const auto known = known_terms_.find(text); known != known_terms_.end()) return known->second;
  if (known_terms_.size() >= kMostLookups && text != kNumbersNotedTerm) return false;
  return known_terms_[text] = std::ranges::any_of(prefixes_, [&](const std::string& prefix) {
           return settings_->database && settings_->database->term_exists(term_of(text, prefix));
         });
}

Query RespeltRun::query_of(const Respelling& respelling) const {
  std::vector<Query> terms;
  for (const std::string& text : respelling.terms) terms.emplace_back(term_of(text, prefixes_[0]));
  Query query = has_positions_ ? phrase_of(terms) : combine(Query::OP_AND, terms);
  if (!respelling.required.empty())
    query = Query(Query::OP_FILTER, query, Query(make_term(prefixes_[0], respelling.required)));
  if (!respelling.excluded.empty())
    query = Query(Query::OP_AND_NOT, query, Query(make_term(prefixes_[0], respelling.excluded)));
  return query;
}

/// Goes on from `start` up to the token `last`, by respellings and by the tokens as they are.
void RespeltRun::extend(const Respelling& start, std::size_t last, bool is_respelt,
                        std::vector<Query>& queries) {
  if (start.last >= last) {
    if (is_respelt) queries.push_back(query_of(start));
    return;
  }
  const auto follow = [&](const Respelling& step, bool respells) {
    if (steps_left_ == 0) return;
    --steps_left_;
    Respelling longer = start;
    longer.last = step.last;
    std::ranges::copy(step.terms, std::back_inserter(longer.terms));
    if (!step.required.empty()) longer.required = step.required;
    if (!step.excluded.empty()) longer.excluded = step.excluded;
    extend(longer, last, is_respelt || respells, queries);
  };
  for (const Respelling& step : respellings_) {
    const bool reaches_in =
        start.terms.empty() && step.first < start.last && start.last < step.last;
    if (step.first == start.last || reaches_in) follow(step, true);
  }
  const std::string& term = analysis_.tokens[start.last].term;
  if (has_term(term)) follow({start.last, start.last + 1, {term}}, false);
}

std::vector<Query> RespeltRun::other_spellings_of(std::span<const QueryToken> tokens) {
  const auto first = static_cast<std::size_t>(tokens.data() - analysis_.tokens.data());
  const std::size_t last = first + tokens.size();
  std::vector<Query> queries;
  steps_left_ = kStepsPerWord;
  if (std::ranges::any_of(respellings_, [&](const Respelling& one) {
        return one.first < last && first < one.last;
      })) {
    extend({first, first}, last, false, queries);
  }
  return queries;
}

/// A text that lacks `kNumbersNotedTerm` does not say whether its numbers have the sign.
Query RespeltRun::as_percentage(const std::string& number) const {
  const auto term = [&](std::string_view text) { return Query(make_term(prefixes_[0], text)); };
  std::vector<Query> choices = {
      term(number + '%'),
      Query(Query::OP_AND_NOT, Query(term_of(number, prefixes_[0])), term(kNumbersNotedTerm))};
  for (const std::string word : {"퍼센트", "프로", "パーセント"}) {
    if (settings_->database && settings_->database->term_exists(make_term(prefixes_[0], word)))
      choices.push_back(query_of({.first = 0, .last = 0, .terms = {number, word}}));
  }
  return combine(Query::OP_OR, choices);
}

Query RespeltRun::apply_to(const Query& plain, const QueryOfWord& query_of) {
  if (plain.empty() || !changes_query()) return plain;
  std::vector<Query> choices;
  std::vector<ContentWord> words = analysis_.words();
  std::erase_if(words, [&](const ContentWord& word) {
    return word.tokens.data() < own_tokens_.data() ||
           word.tokens.data() >= std::to_address(own_tokens_.end());
  });
  if (is_phrase_) {
    choices = other_spellings_of(own_tokens_);
  } else if (words.size() == 1) {
    choices = other_spellings_of(words[0].tokens);
  } else if (!respellings_.empty()) {
    std::vector<Query> required;
    for (const ContentWord& word : words) {
      std::vector<Query> spellings = other_spellings_of(word.tokens);
      spellings.push_back(query_of(word));
      required.push_back(either_of(spellings));
    }
    choices.push_back(combine(Query::OP_AND, required));
  }
  choices.insert(choices.begin(), plain);
  Query query = either_of(choices);
  for (const std::string& number : percentages_)
    query = Query(Query::OP_FILTER, query, as_percentage(number));
  return query;
}

std::vector<Query> RespeltRun::each_respelling() const {
  std::vector<Query> queries;
  for (const Respelling& one : respellings_) {
    if (one.excluded.empty()) queries.push_back(with_separate_weight(query_of(one)));
  }
  return queries;
}

}  // namespace hanwa::query
