// Reads a query as release 0.1.0 read documents, which took the radical ⻑ for a symbol, not for
// 長.
#include "query/older_radicals.h"

#include <algorithm>

#include "database/marker.h"
#include "text/normalizer.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

/// NFKC, which that release had, maps ⺟ and the block's last radical.
bool was_left_as_symbol(char32_t c) { return in_range(c, U'⺁', U'⻲') && c != U'⺟'; }

std::string normal_but_for_radicals(std::u32string_view text, const Normalization& steps) {
  Normalizer normalizer(steps);
  std::u32string normal;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = begin;
    while (end < text.size() && !was_left_as_symbol(text[end])) ++end;
    normal += normalizer.normalize(to_utf8(text.substr(begin, end - begin)));
    normal += text.substr(end, 1);
  }
  return to_utf8(normal);
}

}  // namespace

std::unique_ptr<OlderRadicals> OlderRadicals::of(std::string_view text, QueryAnalyzer& analyzer,
                                                 const Settings& settings) {
  const std::u32string chars = to_utf32(text);
  const Segmenter& segmenter = analyzer.segmenter();
  if (std::ranges::none_of(chars, was_left_as_symbol) || !segmenter.options().normalize.width ||
      (settings.database && count_older_documents(*settings.database) == 0))
    return nullptr;
  Options options = segmenter.options();
  options.normalize.width = false;  // The step that maps radicals.
  std::unique_ptr<OlderRadicals> older(
      new OlderRadicals{normal_but_for_radicals(chars, segmenter.options().normalize),
                        QueryAnalyzer(Model::of(options)), settings});
  older->analyzer.segmenter().set_language(segmenter.language());
  older->analyzer.set_max_analyses(analyzer.max_analyses());
  older->settings.word_memo = nullptr;  // It holds today's queries for the same words.
  return older;
}

Xapian::Query in_older_documents(const Xapian::Query& query) {
  if (query.empty()) return query;
  return {Xapian::Query::OP_AND_NOT, query, Xapian::Query(kRevisionTerm)};
}

}  // namespace hanwa::query
