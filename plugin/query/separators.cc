// Tells the punctuation that parts two words of a query from that which belongs to one.
#include "query/separators.h"

#include <xapian.h>

#include "query/typed_query.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

bool is_punctuation(char32_t c) {
  return (U_GET_GC_MASK(static_cast<UChar32>(c)) & (U_GC_P_MASK | U_GC_S_MASK)) != 0 &&
         !Xapian::Unicode::is_wordchar(c) && !is_emoji(c);
}

/// `marks` stand between two content words, the first of which ends in `previous`.
bool joins_words(char32_t previous, std::u32string_view marks) {
  if (marks.size() > 1 && as_syntax(marks[0]) == U'.' && as_syntax(marks[1]) == U'.') return false;
  const auto makes_phrase = [](char32_t c) { return is_one_of(as_syntax(c), kPhraseGenerators); };
  return std::ranges::all_of(marks, makes_phrase) ||
         (marks.size() == 1 && is_one_of(as_syntax(marks[0]), kInfixes)) ||
         (is_digit(as_syntax(previous)) && std::ranges::none_of(marks, ends_clause));
}

/// The sign of 100% says what is looked for, so it stays with its number.
bool ends_percentage(const QueryToken& token, std::string_view rest) {
  return is_digit(static_cast<char32_t>(token.term.back())) &&
         (rest.starts_with('%') || rest.starts_with("％"));
}

/// Both by byte.
struct TermCoverage {
  std::vector<bool> is_in_term;
  std::vector<bool> starts_content;
};

TermCoverage coverage_of(std::string_view text, QueryAnalyzer& analyzer) {
  std::vector<bool> is_in_term(text.size());
  std::vector<bool> starts_content(text.size());
  const AnalyzedBlock block = analyzer.analyze(text);
  const QueryAnalysis analysis = analyzer.best_of(block);
  for (const std::vector<QueryToken>* tokens : {&analysis.tokens, &analysis.wholes}) {
    for (const QueryToken& token : *tokens) {
      if (token.begin == token.end) continue;
      const ByteRange bytes = block.bytes_of(token.begin, token.end);
      for (std::size_t at = bytes.begin; at < bytes.end; ++at) is_in_term[at] = true;
      if (ends_percentage(token, text.substr(bytes.end))) is_in_term[bytes.end] = true;
      if (token.is_content) starts_content[bytes.begin] = true;
    }
  }
  return {std::move(is_in_term), std::move(starts_content)};
}

}  // namespace

std::vector<bool> separators_in(std::string_view text, QueryAnalyzer& analyzer) {
  const std::u32string chars = to_utf32(text);
  std::vector<bool> is_separator(chars.size());
  if (std::ranges::none_of(chars, is_punctuation)) return is_separator;

  const auto [is_in_term, starts_content] = coverage_of(text, analyzer);
  std::size_t byte_offset = 0;
  for (std::size_t begin = 0, end = 0; begin < chars.size(); begin = end) {
    while (end < chars.size() && is_punctuation(chars[end]) && !is_in_term[byte_offset]) {
      byte_offset += decode_at(text, byte_offset).byte_count;
      ++end;
    }
    if (end == begin) {
      byte_offset += decode_at(text, byte_offset).byte_count;
      ++end;
    } else if (begin == 0 || end == chars.size() ||
               (starts_content[byte_offset] &&
                !joins_words(chars[begin - 1], chars.substr(begin, end - begin)))) {
      for (std::size_t at = begin; at < end; ++at) is_separator[at] = true;
    }
  }
  return is_separator;
}

}  // namespace hanwa::query
