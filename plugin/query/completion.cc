// Queries for text whose last word is unfinished: wildcards, and search as you type.
#include "query/completion.h"

#include <hanwa/error.h>

#include "korean/half_typed.h"
#include "query/combine.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

/// Keeps the terms that `limit` allows, as Xapian would.
void apply_limit(std::vector<std::pair<std::string, Xapian::doccount>>& terms, ExpansionLimit limit,
                 std::string_view start) {
  if (limit.count == 0 || terms.size() <= limit.count) return;
  if (limit.type == Query::WILDCARD_LIMIT_ERROR) {
    throw Xapian::WildcardError("Wildcard " + std::string(start) + "* expands to more than " +
                                std::to_string(limit.count) + " terms");
  }
  if (limit.type == Query::WILDCARD_LIMIT_MOST_FREQUENT) {
    std::ranges::stable_sort(terms, std::greater(), [](const auto& term) { return term.second; });
  }
  terms.resize(limit.count);
}

/// The terms that go on from `start`. Expanding them here, and not in the matcher, gives the same
/// scores over any shards and lets them stand in a phrase.
std::vector<Query> expand(const std::string& start, std::string_view prefix, ExpansionLimit limit,
                          const Xapian::Database& database, bool is_half_typed) {
  const korean::HalfTyped pattern(is_half_typed ? to_utf32(start) : U"");
  const std::string fixed =
      make_term(prefix, is_half_typed ? to_utf8(pattern.finished_part()) : start);
  const std::string first =
      is_half_typed ? make_term(prefix, to_utf8(pattern.first_candidate())) : fixed;
  const std::string beyond = make_term(prefix, to_utf8(pattern.first_non_candidate()));
  std::vector<std::pair<std::string, Xapian::doccount>> terms;
  auto term = database.allterms_begin(fixed);
  for (term.skip_to(first); term != database.allterms_end(fixed); ++term) {
    if (is_half_typed && *term >= beyond) break;
    if (!is_half_typed || pattern.matches(to_utf32((*term).substr(prefix.size())))) {
      terms.emplace_back(*term, term.get_termfreq());
    }
  }
  apply_limit(terms, limit, start);
  std::vector<Query> queries;
  queries.reserve(terms.size());
  for (const auto& [name, frequency] : terms) queries.emplace_back(name);
  return queries;
}

}  // namespace

Query completions_of(std::string_view text, std::string_view prefix, ExpansionLimit limit,
                     const Settings& settings, QueryAnalyzer& analyzer) {
  constexpr std::size_t kLongestUnfinished = 12;
  const std::u32string chars(analyzer.segmenter().prepare({text}).text());
  const Options& options = analyzer.segmenter().options();
  const bool is_half_typed =
      options.korean.jamo_prefixes && !chars.empty() && is_hangul(chars.back());
  if (is_half_typed && !settings.database)
    throw QueryError("\"jamo_prefixes\" needs QueryParser::set_database");

  std::vector<Query> choices;
  for (std::size_t cut = 0; cut < chars.size(); ++cut) {
    const bool is_inside_foreign_word =
        cut > 0 && is_foreign_letter(chars[cut - 1]) && is_foreign_letter(chars[cut]);
    if ((cut > 0 && chars.size() - cut > kLongestUnfinished) || is_inside_foreign_word ||
        !(is_cjk(chars[cut]) || is_foreign_letter(chars[cut]) || is_emoji(chars[cut]))) {
      continue;
    }
    std::string start;
    Folding(options.normalize).append_term(start, std::u32string_view(chars).substr(cut));
    std::vector<Query> tokens;
    for (const QueryToken& token : analyzer.best(to_utf8(chars.substr(0, cut))).tokens) {
      tokens.emplace_back(settings.positioned_term(prefix, token));
    }
    if (!settings.database) {  // Xapian's own wildcard cannot stand in a phrase.
      tokens.emplace_back(Query::OP_WILDCARD, make_term(prefix, start), limit.count, limit.type);
      choices.push_back(combine(Query::OP_AND, tokens));
      continue;
    }
    const bool leads_nowhere = std::ranges::any_of(tokens, [&](const Query& token) {
      return !settings.database->term_exists(*token.get_terms_begin());
    });
    if (leads_nowhere) continue;
    const std::vector<Query> terms =
        expand(start, prefix, limit, *settings.database, is_half_typed);
    if (terms.empty()) continue;
    // Xapian estimates the frequency of an OP_SYNONYM differently in each shard.
    tokens.push_back(combine(Query::OP_OR, terms));
    choices.push_back(phrase_of(tokens));
  }
  // An empty query would be dropped, where this must match nothing.
  if (choices.empty()) return {make_term(prefix, to_utf8(chars) + '*')};
  return either_of(choices);
}

}  // namespace hanwa::query
