// Spelling suggestions for a query with placeholders.
#include "query/spelling.h"

#include "text/utf8.h"

namespace hanwa::query {
namespace {

/// `run.source`, with each word that no document has replaced by the nearest that some have.
std::string corrected_run(const Run& run, const Xapian::Database& database,
                          QueryAnalyzer& analyzer) {
  const auto exists = [&](const QueryToken& token) { return database.term_exists(token.term); };
  const auto occurs = [&](const ContentWord& word) {
    return std::ranges::all_of(word.tokens, exists);
  };
  const auto is_found = [&](const QueryAnalysis& analysis) {
    return std::ranges::all_of(analysis.words(), occurs);
  };
  if (run.kind == Run::Kind::wildcard || run.kind == Run::Kind::partial ||
      database.term_exists(analyzer.as_one_term(run.text))) {
    return run.source;
  }
  const std::vector<QueryAnalysis> analyses = analyzer.of_word(run.text).analyses;
  if (std::ranges::any_of(analyses, is_found)) return run.source;

  const AnalyzedBlock block = analyzer.segmenter().prepare({run.text});
  std::string corrected = run.source;
  const std::size_t offset = run.source.find(run.text);
  std::vector<ContentWord> words = analyses[0].words();
  std::ranges::reverse(words);  // so that a replacement moves no offset still to be used
  for (const ContentWord& word : words) {
    if (occurs(word)) continue;
    const std::uint32_t begin = word.tokens.front().begin;
    const std::uint32_t end = word.tokens.back().end;
    // A character says more than a letter does, so short words may differ in only one.
    const std::u32string_view typed = block.text().substr(begin, end - begin);
    const std::string suggestion =
        database.get_spelling_suggestion(to_utf8(typed), typed.size() < 6 ? 1 : 2);
    const ByteRange bytes = block.bytes_of(begin, end);
    if (!suggestion.empty())
      corrected.replace(offset + bytes.begin, bytes.end - bytes.begin, suggestion);
  }
  return corrected;
}

}  // namespace

std::string corrected_query(const MaskedQuery& masked, const std::string& stock_correction,
                            const Xapian::Database& database, QueryAnalyzer& analyzer) {
  bool has_changed = !stock_correction.empty();
  const std::string query =
      masked.unmask(has_changed ? stock_correction : masked.text, [&](const Run& run) {
        std::string corrected = corrected_run(run, database, analyzer);
        has_changed |= corrected != run.source;
        return corrected;
      });
  return has_changed ? query : "";
}

}  // namespace hanwa::query
