// The other ways in which documents write the letters, digits and numbers of a query.
#include "query/respellings.h"

#include <utility>

#include "terms/number_terms.h"
#include "text/codes.h"
#include "text/numerals.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

using Terms = std::vector<std::string>;

constexpr std::size_t kMostJoinedTokens = 4;
constexpr std::size_t kMostCuttings = 6;
constexpr std::u32string_view kNativeCounts = U"一二三四五六七八九";

bool is_digit_byte(char c) { return is_digit(static_cast<char32_t>(c)); }
bool is_letter_byte(char c) { return is_ascii_letter(static_cast<char32_t>(c)); }
bool is_whole_number(std::string_view term) { return std::ranges::all_of(term, is_digit_byte); }

/// Cuts a code into terms that exist, the longest first.
class CodeCutter {
 public:
  CodeCutter(std::string_view code, const HasTerm& has_term) : code_(code), has_term_(&has_term) {}

  std::vector<Terms> take() {
    cut_from(0, true);
    return std::move(cuttings_);
  }

 private:
  /// Once in a code, a cut may go through a piece: JIS X0208, i5-13400. Not where it would leave
  /// a number at the start, as 1500ml is not 1 500ml.
  bool may_cut_piece(std::size_t begin, std::size_t at) const {
    const auto is_alike = [&](std::size_t i) {
      return i < code_.size() && !starts_piece(code_, i);
    };
    if (is_letter_byte(code_[at]))
      return (at > begin + 1 && is_letter_byte(code_[begin])) || is_alike(at + 1);
    return is_letter_byte(code_[begin]) && code_.find('.') == std::string_view::npos &&
           is_alike(at + 1) && is_alike(at + 2);
  }

  void cut_from(std::size_t begin, bool pieces_are_whole) {
    if (begin == code_.size()) return cuttings_.push_back(terms_);
    for (std::size_t end = code_.size(); end > begin; --end) {
      if (cuttings_.size() == kMostCuttings || tries_left_ == 0) return;
      const bool ends_piece = end == code_.size() || starts_piece(code_, end);
      if (!ends_piece && !(pieces_are_whole && may_cut_piece(begin, end))) continue;
      --tries_left_;
      terms_.emplace_back(code_.substr(begin, end - begin));
      if ((*has_term_)(terms_.back())) cut_from(end, pieces_are_whole && ends_piece);
      terms_.pop_back();
    }
  }

  std::string_view code_;
  const HasTerm* has_term_;
  Terms terms_;
  std::vector<Terms> cuttings_;
  int tries_left_ = 100;
};

class Respeller {
 public:
  Respeller(const AnalyzedBlock& block, std::span<const QueryToken> tokens, const HasTerm& has_term)
      : block_(&block), tokens_(tokens), has_term_(&has_term) {}

  std::vector<Respelling> take() {
    for (first_ = 0; first_ < tokens_.size(); ++first_) {
      for (last_ = first_ + 1; last_ <= std::min(first_ + kMostJoinedTokens, tokens_.size());
           ++last_) {
        if (last_ > first_ + 1 && gap_before(last_ - 1).size() > 1) break;
        add_code();
        add_amount();
        add_telephone_number();
        if (last_ == first_ + 1) add_for_one(tokens_[first_]);
        if (last_ == first_ + 2) add_for_two(tokens_[first_].term, tokens_[first_ + 1].term);
      }
    }
    return std::move(found_);
  }

 private:
  std::span<const QueryToken> taken() const { return tokens_.subspan(first_, last_ - first_); }

  std::u32string_view surface_of(const QueryToken& token) const {
    return block_->text().substr(token.begin, token.end - token.begin);
  }

  std::u32string_view gap_before(std::size_t index) const {
    const std::uint32_t end = tokens_[index].begin;
    const std::uint32_t begin = std::min(tokens_[index - 1].end, end);
    return block_->text().substr(begin, end - begin);
  }

  void add(Terms terms, std::string required = {}, std::string excluded = {}) {
    if (!std::ranges::equal(terms, taken(), {}, {}, &QueryToken::term) &&
        std::ranges::all_of(terms, *has_term_) && (required.empty() || (*has_term_)(required))) {
      found_.push_back({first_, last_, std::move(terms), std::move(required), std::move(excluded)});
    }
  }

  /// UTF8, UTF-8 and UTF 8; Wi-Fi and WiFi. A space between digits always parts two numbers.
  void add_code() {
    std::string code;
    bool has_only_hyphens = last_ > first_ + 1;
    for (std::size_t i = first_; i < last_; ++i) {
      const std::string& term = tokens_[i].term;
      const auto belongs = [](char c) { return is_letter_byte(c) || is_digit_byte(c) || c == '.'; };
      if (!tokens_[i].is_foreign || !std::ranges::all_of(term, belongs)) return;
      if (i > first_ && gap_before(i) != U"-") {
        has_only_hyphens = false;
        if (!is_one_of(gap_before(i).empty() ? U' ' : gap_before(i)[0], U" ./") ||
            (is_digit_byte(code.back()) && is_digit_byte(term[0]))) {
          return;
        }
      }
      code += term;
    }
    if (code.size() > kLongestCode || std::ranges::none_of(code, is_letter_byte)) return;
    if (std::ranges::none_of(code, is_digit_byte)) {
      if (has_only_hyphens) add({code});
      return;
    }
    for (Terms& terms : CodeCutter(code, *has_term_).take()) {
      if (!keeps_a_typed_cut(terms)) add(std::move(terms));
    }
  }

  /// If so, the respellings of fewer tokens have it.
  bool keeps_a_typed_cut(const Terms& terms) const {
    std::size_t typed_size = 0;
    for (const QueryToken& token : taken().first(taken().size() - 1)) {
      typed_size += token.term.size();
      std::size_t size = 0;
      for (const std::string& term : terms) {
        if ((size += term.size()) == typed_size) return true;
      }
    }
    return false;
  }

  /// The value of 12000, 1만 2천 or 12 000.
  std::optional<std::string> amount() const {
    if (!std::ranges::all_of(taken(), is_whole_number, &QueryToken::term)) return std::nullopt;
    if (last_ == first_ + 1) return tokens_[first_].term;
    std::u32string numeral(surface_of(tokens_[first_]));
    bool has_units = true;
    bool has_thousands = numeral.size() <= 3 && tokens_[first_].is_foreign;
    for (std::size_t i = first_ + 1; i < last_; ++i) {
      if (gap_before(i) != U" ") return std::nullopt;
      has_units &= is_numeral_unit(numeral.back());
      has_thousands &= tokens_[i].is_foreign && tokens_[i].term.size() == 3;
      numeral += surface_of(tokens_[i]);
    }
    return has_units || has_thousands ? numeral_value(numeral) : std::nullopt;
  }

  void add_amount() {
    constexpr std::size_t kMostDigits = 16;
    const std::optional<std::string> value = amount();
    if (!value || value->size() > kMostDigits || value->starts_with('0')) return;
    add({*value});
    if (value->size() <= 4) return;
    add_sums({}, *value);
    Terms groups;
    for (std::size_t at = 0, size = (value->size() + 2) % 3 + 1; at < value->size();
         at += std::exchange(size, 3)) {
      groups.push_back(value->substr(at, size));
    }
    add(std::move(groups));
  }

  /// A space may follow 조, 억, 만 or 천, and leaves two numbers: 1만 2천 is indexed as 10000,
  /// 2000.
  void add_sums(const Terms& summands, const std::string& rest) {
    for (const std::size_t exponent : {12U, 8U, 4U, 3U}) {
      if (rest.size() <= exponent || (exponent == 3 && rest.size() > 4)) continue;
      const std::size_t cut = rest.size() - exponent;
      const std::size_t next = rest.find_first_not_of('0', cut);
      if (next == std::string::npos) continue;
      Terms terms = summands;
      terms.push_back(rest.substr(0, cut) + std::string(exponent, '0'));
      if (!(*has_term_)(terms.back())) continue;
      add_sums(terms, rest.substr(next));
      terms.push_back(rest.substr(next));
      add(std::move(terms));
    }
  }

  /// Or a postal code: seven digits or more, in two or three groups of which the last has four.
  void add_telephone_number() {
    constexpr std::size_t kLastGroup = 4;
    std::string digits;
    std::size_t group_count = 0;
    for (std::size_t i = first_; i < last_; ++i) {
      if (!tokens_[i].is_foreign || (i > first_ && gap_before(i) == U",")) return;
      digits += tokens_[i].term;
      ++group_count;
    }
    const std::size_t last_size = tokens_[last_ - 1].term.size();
    const std::size_t dot_count = std::erase(digits, '.');
    if (digits.size() < 7 || digits.size() > 12 || !is_whole_number(digits) || dot_count == 1 ||
        (group_count > 1 && last_size != kLastGroup)) {
      return;
    }
    if (group_count > 1 || dot_count > 0) add({digits});
    const std::string head = digits.substr(0, digits.size() - kLastGroup);
    const std::string tail = digits.substr(head.size());
    if (head.size() == 3 || (head.size() == 4 && !head.starts_with('0'))) return add({head, tail});
    for (std::size_t size = 2; size <= 4 && size + 2 <= head.size(); ++size) {
      if (head.size() - size > 4) continue;
      add({head.substr(0, size), head.substr(size), tail});
      add({head.substr(0, size) + '.' + head.substr(size) + '.' + tail});
    }
  }

  void add_for_one(const QueryToken& token) {
    const std::u32string_view surface = surface_of(token);
    if (surface.empty()) return;
    if (token.is_foreign) {
      if (const auto roman =
              roman_ending_of(block_->normalized, block_->source.bytes, token.begin, token.end)) {
        const std::string value = std::to_string(roman->value);
        const std::string name = token.term.substr(0, roman->begin - token.begin);
        add({name + value});
        if (!name.empty()) add({name, value});
      }
    }
    if (surface.size() == 2 && surface[1] == U'つ' && is_one_of(surface[0], kNativeCounts)) {
      const std::string count = std::to_string(kNativeCounts.find(surface[0]) + 1);
      add({count, "つ"});
      add({count, kDroppedMark + std::string("つ")});
    }
    add_older_terms(token, surface);
  }

  /// An older release took a final 〇 for a symbol, and the 백 of 미니백 for a number.
  void add_older_terms(const QueryToken& token, std::u32string_view surface) {
    if (is_whole_number(token.term)) {
      if (token.term.size() > 1 && token.term.ends_with('0'))
        add({token.term.substr(0, token.term.size() - 1), kDroppedMark + std::string("〇")});
    } else if (surface.size() == 1 && is_syllable(surface[0]) && token.is_content &&
               !token.starts_word) {
      if (const std::optional<std::string> value = numeral_value(surface))
        add({*value}, "", std::string(kNumbersNotedTerm));
    }
  }

  void add_for_two(const std::string& number, const std::string& next) {
    if (!is_digit_byte(number[0])) return;
    const std::u32string_view gap = gap_before(first_ + 1);
    if (!gap.empty() && is_raised_dot(gap[0]) && is_whole_number(number + next))
      add({number + '.' + next});
    if (next == "퍼센트" || next == "パーセント") add({number}, number + '%');
    if (without_mark(next) == "つ" && number.size() == 1 && number != "0")
      add({to_utf8(kNativeCounts.substr(static_cast<std::size_t>(number[0] - '1'), 1)) + "つ"});
  }

  const AnalyzedBlock* block_;
  std::span<const QueryToken> tokens_;
  const HasTerm* has_term_;
  std::vector<Respelling> found_;
  // The tokens being respelt.
  std::size_t first_ = 0;
  std::size_t last_ = 0;
};

}  // namespace

bool may_be_respelt(std::u32string_view text) {
  return std::ranges::any_of(text, [](char32_t c) {
    return is_numeral(c) || is_roman_numeral(c) || in_range(c, U'０', U'９') ||
           is_one_of(c, U"-－IVX");
  });
}

std::vector<Respelling> respellings_of(const AnalyzedBlock& block,
                                       std::span<const QueryToken> tokens,
                                       const HasTerm& has_term) {
  return Respeller(block, tokens, has_term).take();
}

}  // namespace hanwa::query
