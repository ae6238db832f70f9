// Tells whether the end of a typed word is grammar, as in 학교에서, or its own, as in 공모가.
#include "query/word_ends.h"

#include "text/utf8.h"

namespace hanwa::query {
namespace {

/// Some documents have a particle that was misread as a noun, so a few of those prove nothing.
constexpr Xapian::doccount kGrammarPerNoun = 4;

bool drops_text(const QueryAnalysis& analysis) { return !analysis.is_all_content(); }

/// False where an analysis cuts up a word that the dictionary lacks: にせ as に + せ(る).
bool is_well_formed(const QueryAnalysis& analysis, const TypedWord& word) {
  std::vector<TypedMorpheme> morphemes;
  morphemes.reserve(analysis.tokens.size());
  for (const QueryToken& token : analysis.tokens) {
    morphemes.push_back(
        {std::u32string_view(word.text).substr(token.begin, token.end - token.begin),
         without_mark(token.term), token.word_class});
  }
  return word.rules->is_well_formed(morphemes);
}

/// True if the last of `tokens` follows the others far more often than it follows other words. A
/// particle does not, but a suffix that was misread as one does: the 가 of 공모가.
bool clings(std::span<const QueryToken> tokens, Xapian::doccount count, const Holdings& holdings) {
  constexpr double kTimesChance = 40;
  const std::span<const QueryToken> stem = tokens.first(tokens.size() - 1);
  return count > 1 && stem.back().word_class == WordClass::common_noun &&
         count > kTimesChance * holdings.share_of(tokens.back()) * holdings.count(stem);
}

/// True if documents have the word as a noun, and not much more often as `grammatical` reads it.
bool is_held_as_noun(const TypedWord& word, const QueryAnalysis& grammatical,
                     const Holdings& holdings) {
  if (!holdings.are_known() || content_terms_of(grammatical.tokens) == word.as_one_token.term)
    return false;
  Xapian::doccount noun_count = holdings.count({&word.as_one_token, 1});
  bool may_end_in_suffix = false;
  for (const QueryAnalysis& analysis : word.analyses) {
    const std::vector<QueryToken>& tokens = analysis.tokens;
    const auto is_nominal = [](const QueryToken& token) { return is_noun(token.word_class); };
    if (tokens.size() < 2 || drops_text(analysis) || !std::ranges::all_of(tokens, is_nominal))
      continue;
    noun_count += holdings.count(tokens);
    may_end_in_suffix |= tokens.back().word_class == WordClass::suffix &&
                         tokens.back().begin == grammatical.tokens.back().begin;
  }
  if (noun_count == 0 && !may_end_in_suffix) return false;
  const Xapian::doccount count = holdings.count(grammatical.tokens);
  return (noun_count > 0 && noun_count * kGrammarPerNoun >= count) ||
         (may_end_in_suffix && clings(grammatical.tokens, count, holdings));
}

/// In the dictionary form 먹어보다, the second verb is part of the word, though the filter drops
/// it.
bool is_compound_verb(const QueryAnalysis& analysis, const TypedWord& word) {
  const std::vector<QueryToken>& tokens = analysis.tokens;
  if (tokens.size() < 4 || !is_predicate(tokens[0].word_class)) return false;
  const QueryToken& verb = tokens[tokens.size() - 2];
  const std::u32string_view text = word.text;
  return verb.begin > 0 && to_utf8(text.substr(verb.begin)) == verb.term &&
         word.rules->may_be_spaced_after(text.substr(0, verb.begin), WordClass::verb);
}

}  // namespace

void settle_end(TypedWord& word, const Holdings& holdings) {
  std::vector<QueryAnalysis>& analyses = word.analyses;
  const auto grammatical = std::ranges::find_if(analyses, drops_text);
  // A lone particle is searched for as a noun too, if nothing else is asked for.
  if (word.rules == nullptr || grammatical == analyses.end() || grammatical->tokens.size() == 1)
    return;
  word.is_held_as_noun = is_held_as_noun(word, *grammatical, holdings);
  const auto is_compound = [&](const QueryAnalysis& one) { return is_compound_verb(one, word); };
  const bool keeps_end = word.is_held_as_noun || std::ranges::any_of(analyses, is_compound);
  for (QueryAnalysis& analysis : analyses) {
    if (!drops_text(analysis) || (!keeps_end && is_well_formed(analysis, word))) continue;
    if (is_compound(analysis)) analysis.tokens.pop_back();  // It may have any ending.
    analysis.require_as_written();
  }
}

void add_ends_read_as_verbs(TypedWord& word, std::string_view text, QueryAnalyzer& analyzer) {
  if (!word.is_held_as_noun) return;
  for (QueryAnalysis& analysis : analyzer.of_phrase(text)) {
    const std::vector<QueryToken>& tokens = analysis.tokens;
    if (word.analyses.size() >= analyzer.max_analyses()) return;
    // One syllable before a verb would be chance: 나이 is not 나 + 이다.
    if (tokens.size() < 2 || tokens.back().word_class != WordClass::verb ||
        tokens.back().begin < 2 || drops_text(analysis))
      continue;
    word.analyses.emplace_back(std::move(analysis)).require_as_written();
  }
}

}  // namespace hanwa::query
