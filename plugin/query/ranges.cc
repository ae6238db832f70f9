// Decides whether a word of a query is a range, and how the range processors want it spelt.
#include "query/ranges.h"

#include <exception>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

bool is_taken(const std::string& range, std::span<Xapian::RangeProcessor* const> processors) {
  const std::size_t dots = range.find("..");
  if (dots == std::string::npos) return false;
  return std::ranges::any_of(processors, [&](Xapian::RangeProcessor* processor) {
    return processor->check_range(range.substr(0, dots), range.substr(dots + 2)).get_type() !=
           Xapian::Query::OP_INVALID;
  });
}

/// The end of the word, if it has `..` where Xapian looks for it.
std::optional<std::size_t> end_of_range(const TypedQuery& query, std::size_t begin) {
  std::size_t at = begin;
  for (; query.syntax_at(at) != U'.' || query.syntax_at(at + 1) != U'.'; ++at) {
    if (query.syntax_at(at) <= U' ' || query.syntax_at(at) == U'(') return std::nullopt;
  }
  while (query.syntax_at(at) > U' ' && query.syntax_at(at) != U')') ++at;
  return at;
}

}  // namespace

std::optional<Range> range_at(const TypedQuery& query, std::size_t begin,
                              std::span<Xapian::RangeProcessor* const> processors) {
  const std::optional<std::size_t> end =
      processors.empty() ? std::nullopt : end_of_range(query, begin);
  if (!end) return std::nullopt;
  const std::string typed = query.typed(begin, *end);
  std::u32string narrow = to_utf32(typed);
  for (char32_t& c : narrow) {
    if (in_range(c, U'！', U'～')) c = as_syntax(c);
  }
  std::vector<std::string> spellings = {typed, to_utf8(narrow), query.normal_form(begin, *end)};
  spellings.erase(std::unique(spellings.begin(), spellings.end()), spellings.end());
  std::exception_ptr refusal;
  for (std::string& spelling : spellings) {
    try {
      if (is_taken(spelling, processors)) return Range{std::move(spelling), *end};
    } catch (const Xapian::QueryParserError&) {
      if (!refusal) refusal = std::current_exception();
    }
  }
  if (refusal) std::rethrow_exception(refusal);
  return std::nullopt;
}

}  // namespace hanwa::query
