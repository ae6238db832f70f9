// Takes the Korean and Japanese out of a query, so that the stock parser can read its syntax.
#include "query/masking.h"

#include <xapian.h>

#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

using Parser = Xapian::QueryParser;
constexpr std::size_t kNone = std::u32string_view::npos;

/// The operator that an input method's character stands for.
char32_t as_syntax(char32_t c) {
  if (in_range(c, U'！', U'～')) return c - U'！' + U'!';
  if (is_one_of(c, U"−ー")) return U'-';
  if (is_one_of(c, U"“”〝〟「」『』｢｣")) return U'"';
  return is_space(c) ? U' ' : c;
}

bool is_operator_word(std::u32string_view word, unsigned flags) {
  std::u32string name(word.substr(0, word.find(U'/')));
  for (char32_t& c : name) {
    if ((flags & Parser::FLAG_BOOLEAN_ANY_CASE) != 0 && is_ascii_letter(c)) c &= ~char32_t{0x20};
  }
  return name == U"AND" || name == U"OR" || name == U"NOT" || name == U"XOR" || name == U"NEAR" ||
         name == U"ADJ";
}

class Masker {
 public:
  Masker(std::string_view query, unsigned flags, const Syntax& syntax, Normalizer& normalizer)
      : typed_(to_utf32(query)),
        plain_(typed_),
        flags_(flags),
        syntax_(&syntax),
        normalizer_(&normalizer) {
    std::ranges::transform(plain_, plain_.begin(), as_syntax);
    // Long enough that spelling correction finds nothing near it.
    result_.marker = "0qzqzqzq";
    std::string folded = normal_form(0, typed_.size());
    std::ranges::transform(folded, folded.begin(), to_lower);
    while (folded.find(result_.marker) != std::string::npos) result_.marker += "zq";
  }

  MaskedQuery take() {
    while (at_ < plain_.size()) {
      if (is_one_of(plain_[at_], U" ()+-~")) {
        append_utf8(result_.text, plain_[at_++]);
      } else if (plain_[at_] == U'"' && has(Parser::FLAG_PHRASE)) {
        take_phrase();
      } else if (!take_field_name()) {
        take_word();
      }
    }
    return std::move(result_);
  }

 private:
  bool has(unsigned flag) const { return (flags_ & flag) != 0; }
  std::string typed(std::size_t begin, std::size_t end) const {
    return to_utf8(typed_.substr(begin, end - begin));
  }
  std::string normal_form(std::size_t begin, std::size_t end) const {
    return to_utf8(normalizer_->normalize(typed(begin, end)));
  }

  bool needs_analysis(std::size_t begin, std::size_t end) const {
    return std::ranges::any_of(normalizer_->normalize(typed(begin, end)),
                               [](char32_t c) { return is_cjk(c) || is_emoji(c); });
  }

  /// A bracket that opens inside a word belongs to it: 경제(經濟)를.
  std::size_t end_of_word(std::size_t begin) const {
    std::size_t end = begin;
    for (int depth = 0; end < plain_.size() && plain_[end] != U' '; ++end) {
      if (plain_[end] == U'"' && has(Parser::FLAG_PHRASE)) break;
      if (plain_[end] == U'(') ++depth;
      if (plain_[end] == U')' && --depth < 0) break;
    }
    return end;
  }

  /// Corner brackets nest, and are mere punctuation inside other quotes.
  std::size_t closing_quote(std::size_t open) const {
    const std::size_t kind = std::u32string_view(U"「『｢").find(typed_[open]);
    for (std::size_t at = open + 1; at < plain_.size(); ++at) {
      if (kind != kNone ? typed_[at] == U"」』｣"[kind]
                        : plain_[at] == U'"' && !is_one_of(typed_[at], U"「」『』｢｣")) {
        return at;
      }
    }
    return plain_.size();
  }

  /// How far the words on one side of `from` go on; `step` is 1 or -1.
  std::size_t reach_of_neighbours(std::size_t from, int step) const {
    constexpr int kMaxNeighbours = 2;
    const auto skip_while = [&](std::size_t at, auto holds) {
      while (at != (step > 0 ? plain_.size() : 0) && holds(plain_[step > 0 ? at : at - 1]))
        at += static_cast<std::size_t>(step);
      return at;
    };
    for (int count = 0; count < kMaxNeighbours; ++count) {
      const std::size_t near = skip_while(from, [](char32_t c) { return c == U' '; });
      const std::size_t far =
          skip_while(near, [](char32_t c) { return !is_one_of(c, U" \"():+-~*"); });
      const auto [begin, end] = std::minmax(near, far);
      if (near == from || near == far ||
          is_operator_word(plain_.substr(begin, end - begin), flags_))
        break;
      from = far;
    }
    return from;
  }

  void add_run(std::size_t begin, std::size_t end, std::size_t source_end, Run::Kind kind) {
    const bool follows_tilde = result_.text.ends_with('~');
    if (follows_tilde) result_.text.pop_back();
    if (!result_.text.empty() && !is_one_of(static_cast<char32_t>(result_.text.back()), U" (+-:"))
      result_.text += ' ';
    result_.text += result_.placeholder(result_.runs.size());
    Run& run = result_.runs.emplace_back(Run{typed(begin, end), kind,
                                             follows_tilde && has(Parser::FLAG_SYNONYM),
                                             typed(at_, source_end)});
    const bool is_excluded = begin > 0 && plain_[begin - 1] == U'-';
    if (!is_excluded && std::ranges::any_of(normalizer_->normalize(run.text), is_syllable)) {
      run.before = typed(reach_of_neighbours(begin, -1), begin);
      run.after = typed(end, reach_of_neighbours(end, 1));
    }
    at_ = source_end;
    // The space also keeps the stock parser from taking a last placeholder as half typed.
    if (at_ == plain_.size() || !is_one_of(plain_[at_], U" )")) result_.text += ' ';
  }

  void take_phrase() {
    if (is_one_of(typed_[at_], U"」』｣")) {
      result_.text += ' ';
      ++at_;
      return;
    }
    const std::size_t end = closing_quote(at_);
    const std::size_t after = std::min(end + 1, plain_.size());
    if (needs_analysis(at_ + 1, end)) return add_run(at_ + 1, end, after, Run::Kind::phrase);
    result_.text += '"' + normal_form(at_ + 1, end) + (end < after ? "\"" : "");
    at_ = after;
  }

  bool take_field_name() {
    const std::size_t word_end = end_of_word(at_);
    const std::size_t colon = std::u32string_view(plain_).substr(0, word_end).find(U':', at_);
    if (colon == kNone) return false;
    auto field = syntax_->fields.find(typed(at_, colon));
    if (field == syntax_->fields.end()) field = syntax_->fields.find(normal_form(at_, colon));
    if (field == syntax_->fields.end() || is_range(at_, word_end)) return false;
    result_.text += field->first + ':';
    at_ = colon + 1;
    if (field->second == Syntax::Value::verbatim) take_verbatim_value();
    return true;
  }

  void take_verbatim_value() {
    if (at_ < plain_.size() && plain_[at_] == U'"') {
      const std::size_t close = closing_quote(at_);
      result_.text += '"' + typed(at_ + 1, close) + (close < plain_.size() ? "\"" : "");
      at_ = std::min(close + 1, plain_.size());
      // A doubled quote stands for one, and the value goes on.
      if (at_ < plain_.size() && typed_[at_] == U'"') take_verbatim_value();
      return;
    }
    const std::size_t end = std::min(plain_.find_first_of(U" )", at_), plain_.size());
    result_.text += typed(at_, end);
    at_ = end;
  }

  /// True for 1000円..2000円 and name:가..나, but not for 좋다..진짜.
  bool is_range(std::size_t begin, std::size_t end) const {
    const std::u32string_view word = std::u32string_view(plain_).substr(begin, end - begin);
    return syntax_->has_ranges && word.find(U"..") != kNone && word.find(U"...") == kNone &&
           std::ranges::any_of(word, [](char32_t c) { return is_digit(c) || c == U':'; });
  }

  /// The end of the longest sequence of words from here that has synonyms, or 0.
  std::size_t end_of_synonym_key() const {
    constexpr int kLongestKeyWords = 5;
    std::size_t key_end = 0;
    std::size_t begin = at_;
    for (int count = 0; syntax_->has_synonyms && count < kLongestKeyWords && begin < plain_.size();
         ++count) {
      const std::size_t end = end_of_word(begin);
      const std::u32string_view word = std::u32string_view(plain_).substr(begin, end - begin);
      if (word.empty() || is_one_of(word[0], U"(+-~") || word.ends_with(U'*') ||
          is_operator_word(word, flags_))
        break;
      if (syntax_->has_synonyms(typed(at_, end))) key_end = end;
      begin = std::min(plain_.find_first_not_of(U' ', end), plain_.size());
    }
    return key_end;
  }

  bool is_wildcard_over_shards(std::size_t end, bool is_partial) const {
    const bool has_star = has(Parser::FLAG_WILDCARD) && end > at_ + 1 && plain_[end - 1] == U'*';
    const std::u32string_view word =
        std::u32string_view(plain_).substr(at_, end - at_ - (has_star ? 1 : 0));
    return syntax_->has_shards && (has_star || is_partial) &&
           std::ranges::all_of(word, is_foreign_letter) && !is_operator_word(word, flags_);
  }

  void take_word() {
    const std::size_t end = end_of_word(at_);
    const bool is_partial = has(Parser::FLAG_PARTIAL) && end == plain_.size();
    if (const std::size_t key_end = is_partial ? 0 : end_of_synonym_key()) {
      add_run(at_, key_end, key_end, Run::Kind::word);
    } else if (is_range(at_, end) ||
               !(needs_analysis(at_, end) || is_wildcard_over_shards(end, is_partial))) {
      result_.text += normal_form(at_, end);
      at_ = end;
    } else if (has(Parser::FLAG_WILDCARD) && plain_[end - 1] == U'*') {
      add_run(at_, end - 1, end, Run::Kind::wildcard);
    } else {
      add_run(at_, end, end, is_partial ? Run::Kind::partial : Run::Kind::word);
    }
  }

  std::u32string typed_;
  std::u32string plain_;  // The same characters, each as the operator that it may be.
  unsigned flags_;
  const Syntax* syntax_;
  Normalizer* normalizer_;
  std::size_t at_ = 0;
  MaskedQuery result_;
};

}  // namespace

MaskedQuery mask(std::string_view query, unsigned flags, const Syntax& syntax,
                 Normalizer& normalizer) {
  return Masker(query, flags, syntax, normalizer).take();
}

}  // namespace hanwa::query
