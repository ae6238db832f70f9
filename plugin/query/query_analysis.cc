// One way in which a document may have indexed a piece of query text.
#include "query/query_analysis.h"

#include <map>

#include "query/foreign_words.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

void mark_word_starts(QueryAnalysis& analysis, std::u32string_view text) {
  // A particle inside a compound, as in the user word 君の名は, ends no word.
  for (const QueryToken& whole : analysis.wholes) {
    for (auto token =
             std::ranges::lower_bound(analysis.tokens, whole.begin, {}, &QueryToken::begin);
         token != analysis.tokens.end() && token->end <= whole.end; ++token) {
      if (token->end > token->begin) token->is_content = true;
    }
  }
  const QueryToken* previous = nullptr;
  for (QueryToken& token : analysis.tokens) {
    // Text between two tokens may be a particle that the index omits.
    const auto separates = [](char32_t c) { return is_space(c) || is_cjk(c) || ends_clause(c); };
    token.starts_word =
        previous == nullptr || !previous->is_content ||
        (token.begin > previous->end &&
         std::ranges::any_of(text.substr(previous->end, token.begin - previous->end), separates));
    previous = &token;
  }
}

}  // namespace

QueryAnalysis analysis_of(TermMaker& maker, const AnalyzedBlock& block,
                          std::span<const Morpheme> morphemes) {
  QueryAnalysis analysis;
  const std::u32string_view text = block.text();
  maker.start_text();
  maker.add_analysis(block, morphemes, [&](const Term& term) {
    const QueryToken token{.term = std::string(term.text),
                           .begin = term.begin,
                           .end = term.end,
                           .is_content = term.kind != TermKind::dropped,
                           .word_class = term.word_class};
    if (term.kind == TermKind::foreign) {
      for (ForeignWord& word : foreign_words_of(text, term.begin, term.end)) {
        analysis.tokens.push_back({std::move(word.term), word.begin, word.end, true, true});
      }
    } else if (takes_position(term.kind)) {
      analysis.tokens.push_back(token);
    } else if (term.kind == TermKind::whole) {
      analysis.wholes.push_back(token);
    } else if (term.kind == TermKind::bigram) {
      analysis.bigrams.push_back(token.term);
    }
  });
  mark_word_starts(analysis, text);
  return analysis;
}

std::string content_terms_of(std::span<const QueryToken> tokens) {
  std::string terms;
  for (const QueryToken& token : tokens) {
    if (token.is_content) terms += token.term;
  }
  return terms;
}

std::vector<ContentWord> QueryAnalysis::words() const {
  // Only the first is taken: the others that cover the same text are its readings.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::string_view> whole_by_span;
  for (const QueryToken& whole : wholes)
    whole_by_span.try_emplace({whole.begin, whole.end}, whole.term);
  std::vector<ContentWord> words;
  for (std::size_t first = 0, last = 0; first < tokens.size(); first = last) {
    last = first + 1;
    if (!tokens[first].is_content) continue;
    while (last < tokens.size() && tokens[last].is_content && !tokens[last].starts_word) ++last;
    ContentWord& word = words.emplace_back();
    word.tokens = std::span(tokens).subspan(first, last - first);
    const auto whole = whole_by_span.find({word.tokens.front().begin, word.tokens.back().end});
    if (whole != whole_by_span.end()) word.whole = whole->second;
  }
  return words;
}

void QueryAnalysis::require_as_written() {
  is_as_written = true;
  for (QueryToken& token : tokens) {
    token.is_content = true;
    token.starts_word = &token == tokens.data();
  }
}

bool QueryAnalysis::is_all_content() const {
  return std::ranges::all_of(tokens, &QueryToken::is_content);
}

}  // namespace hanwa::query
