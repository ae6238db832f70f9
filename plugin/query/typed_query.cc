// A query as it was typed, and where its words, phrases and values end.
#include "query/typed_query.h"

#include <xapian.h>

#include "text/codes.h"
#include "text/numerals.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

/// `value` as Xapian quotes it.
std::string quoted_value(std::string_view value) {
  std::string quoted = "\"";
  for (const char byte : value) quoted.append(byte == '"' ? 2 : 1, byte);
  return quoted + '"';
}

}  // namespace

char32_t as_syntax(char32_t c) {
  if (in_range(c, U'！', U'～')) return c - U'！' + U'!';
  if (is_one_of(c, U"−ー")) return U'-';
  if (is_one_of(c, U"“”〝〟「」『』｢｣")) return U'"';
  return is_space(c) ? U' ' : c;
}

TypedQuery::TypedQuery(std::string_view text, unsigned flags, Normalizer& normalizer)
    : typed_(to_utf32(text)), syntax_(typed_), flags_(flags), normalizer_(&normalizer) {
  std::ranges::transform(syntax_, syntax_.begin(), as_syntax);
}

std::u32string_view TypedQuery::syntax(std::size_t begin, std::size_t end) const {
  return std::u32string_view(syntax_).substr(begin, end - begin);
}

std::string TypedQuery::typed(std::size_t begin, std::size_t end) const {
  return to_utf8(std::u32string_view(typed_).substr(begin, end - begin));
}

std::string TypedQuery::normal_form(std::size_t begin, std::size_t end) const {
  return to_utf8(normalizer_->normalize(typed(begin, end)));
}

bool TypedQuery::needs_analysis(std::size_t begin, std::size_t end) const {
  return std::ranges::any_of(normalizer_->normalize(typed(begin, end)),
                             [](char32_t c) { return is_cjk(c) || is_emoji(c); });
}

bool TypedQuery::is_operator(std::size_t begin, std::size_t end) const {
  if ((flags_ & Xapian::QueryParser::FLAG_BOOLEAN) == 0) return false;
  const std::u32string_view word = syntax(begin, end);
  std::u32string name(word.substr(0, word.find(U'/')));
  const bool is_any_case = (flags_ & Xapian::QueryParser::FLAG_BOOLEAN_ANY_CASE) != 0;
  for (char32_t& c : name) {
    if (is_any_case && is_ascii_letter(c)) c &= ~char32_t{0x20};
  }
  return name == U"AND" || name == U"OR" || name == U"NOT" || name == U"XOR" || name == U"NEAR" ||
         name == U"ADJ";
}

std::size_t TypedQuery::end_of_spaces(std::size_t begin) const {
  return std::min(syntax_.find_first_not_of(U' ', begin), size());
}

std::size_t TypedQuery::end_of_letters(std::size_t begin) const {
  while (Xapian::Unicode::is_wordchar(typed_at(begin))) ++begin;
  return begin;
}

std::size_t TypedQuery::end_of_word(std::size_t begin) const {
  std::size_t end = begin;
  for (int depth = 0; syntax_at(end) != U' '; ++end) {
    if (syntax_[end] == U'"' && (flags_ & Xapian::QueryParser::FLAG_PHRASE) != 0) break;
    if (syntax_[end] == U'(') ++depth;
    if (syntax_[end] == U')' && --depth < 0) break;
  }
  return end;
}

std::size_t TypedQuery::closing_quote(std::size_t open) const {
  const std::size_t kind = std::u32string_view(U"「『｢").find(typed_[open]);
  const bool is_corner = kind != std::u32string_view::npos;
  for (std::size_t at = open + 1; at < size(); ++at) {
    if (is_corner ? typed_[at] == U"」』｣"[kind]
                  : syntax_[at] == U'"' && !is_one_of(typed_[at], U"「」『』｢｣")) {
      return at;
    }
  }
  return size();
}

std::size_t TypedQuery::reach_of_neighbours(std::size_t from, int step) const {
  constexpr int kMaxNeighbours = 2;
  const auto skip_while = [&](std::size_t at, auto holds) {
    while (at != (step > 0 ? size() : 0) && holds(syntax_[step > 0 ? at : at - 1]))
      at += static_cast<std::size_t>(step);
    return at;
  };
  for (int count = 0; count < kMaxNeighbours; ++count) {
    const std::size_t near = skip_while(from, [](char32_t c) { return c == U' '; });
    if (near == from) break;
    const std::size_t far =
        skip_while(near, [](char32_t c) { return !is_one_of(c, U" \"():+-~*"); });
    if (near == far || is_operator(std::min(near, far), std::max(near, far))) break;
    from = far;
  }
  return from;
}

std::size_t TypedQuery::end_of_code(std::size_t begin, std::size_t word_end) const {
  const auto is_letter = [&](std::size_t at) {
    return at < word_end && (is_ascii_alnum(syntax_[at]) || is_roman_numeral(syntax_[at]));
  };
  const auto joins = [&](std::size_t at) {
    const bool is_in_number = is_digit(syntax_[at - 1]) && is_digit(syntax_[at + 1]);
    return is_one_of(syntax_[at], U"-./") ||
           (is_in_number && (syntax_[at] == U',' || is_raised_dot(syntax_[at])));
  };
  std::size_t end = begin;
  while (is_letter(end) || (end > begin && is_letter(end + 1) && joins(end))) ++end;
  if (end > begin && end < word_end && syntax_[end] == U'%') ++end;
  const std::u32string_view rest = syntax(begin, word_end).substr(end - begin);
  return rest.empty() || (rest.size() == 1 && is_one_of(rest[0], U",.!?;、。")) ? end : begin;
}

std::size_t TypedQuery::reach_of_code(std::size_t from, int step) const {
  const std::size_t reach = reach_of_neighbours(from, step);
  if (reach == from) return from;
  const std::size_t left = syntax_.find_last_not_of(U' ', from - 1);
  const auto may_join = [](char32_t c) {
    return is_ascii_alnum(c) || is_roman_numeral(c) || is_numeral(c);
  };
  const char32_t next = syntax_at(end_of_spaces(from));
  return may_join(syntax_[left]) && (may_join(next) || is_digit(syntax_[left])) ? reach : from;
}

bool TypedQuery::has_number_or_hyphen(std::size_t begin, std::size_t end) const {
  return is_one_of(U'-', syntax(begin, end)) ||
         std::ranges::any_of(syntax(reach_of_code(begin, -1), reach_of_code(end, 1)),
                             [](char32_t c) { return is_digit(c) || is_roman_numeral(c); });
}

/// A value keeps the brackets that it opens, as 資料(最終).txt does, and full-width ones that have
/// nothing to close. For one that is all ASCII, see `kFlagBracketsInValues`.
std::size_t TypedQuery::end_of_bare_value(std::size_t begin, bool is_in_brackets) const {
  std::size_t end = begin;
  for (int depth = 0; syntax_at(end) > U' '; ++end) {
    if (syntax_[end] == U'(') ++depth;
    if (syntax_[end] != U')') continue;
    const bool closes_group = is_in_brackets && is_one_of(syntax_at(end + 1), U" )");
    if (depth == 0 && (typed_[end] == U')' || closes_group)) break;
    depth = std::max(depth - 1, 0);
  }
  if ((flags_ & kFlagBracketsInValues) != 0) return end;
  const std::u32string_view value = std::u32string_view(typed_).substr(begin, end - begin);
  const bool is_ascii = std::ranges::all_of(value, [](char32_t c) { return c < 0x80; });
  return is_ascii ? begin + std::min(value.find(U')'), value.size()) : end;
}

TypedQuery::FilterValue TypedQuery::filter_value(std::size_t begin, bool is_in_brackets) const {
  if (typed_[begin] == U'"') {
    std::size_t end = begin;
    // A doubled quote stands for one, and the value goes on.
    while (typed_at(end) == U'"') end = std::min(typed_.find(U'"', end + 1), size() - 1) + 1;
    return {typed(begin, end), end};
  }
  if (syntax_[begin] == U'"') {
    // Other quotes count only around all of the value: not in 「資料」.txt.
    const std::size_t close = closing_quote(begin);
    if (close < size() && is_one_of(syntax_at(close + 1), U" )"))
      return {quoted_value(typed(begin + 1, close)), close + 1};
  }
  const std::size_t end = end_of_bare_value(begin, is_in_brackets);
  const std::string value = typed(begin, end);
  const bool needs_quotes = syntax_[begin] == U'"' || value.find(')') != std::string::npos;
  return {needs_quotes ? quoted_value(value) : value, end};
}

}  // namespace hanwa::query
