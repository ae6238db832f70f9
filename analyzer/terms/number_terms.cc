// The terms that letters, digits and numbers have besides Xapian's own.
#include "terms/number_terms.h"

#include <array>
#include <utility>

#include "text/codes.h"

namespace hanwa {
namespace {

/// A start or an end of a code is a term if it has at most so many pieces.
constexpr std::size_t kMostPiecesInVariant = 2;
constexpr std::size_t kShortestInnerNumber = 3;

/// One byte for each character, so that offsets stay the same.
void append_lower_case(std::string& out, std::u32string_view ascii) {
  for (const char32_t c : ascii) out += static_cast<char>(is_ascii_letter(c) ? c | 0x20 : c);
}

/// `text` ends where the foreign text does.
std::uint32_t end_of_code(std::u32string_view text, std::uint32_t at) {
  const auto is_decimal_point = [&] {
    return text[at] == U'.' && at + 1 < text.size() && is_digit(text[at - 1]) &&
           is_digit(text[at + 1]);
  };
  while (at < text.size() && (is_ascii_alnum(text[at]) || is_decimal_point())) ++at;
  return at;
}

/// Xapian makes one word of AI·IoT, of 80ml_H and of S10+.
std::uint32_t end_of_codes(std::u32string_view text, std::uint32_t at) {
  const auto char_at = [&](std::uint32_t i) { return i < text.size() ? text[i] : U' '; };
  const auto joins = [&] {
    const bool is_in_number = is_digit(text[at - 1]) && is_digit(char_at(at + 1));
    return char_at(at) == U'_' ||
           (char_at(at) == U'·' && is_ascii_alnum(char_at(at + 1)) && !is_in_number);
  };
  for (at = end_of_code(text, at); joins();) at = end_of_code(text, at + 1);
  std::uint32_t end = at;
  while (is_one_of(char_at(end), U"+#")) ++end;
  return is_foreign_letter(char_at(end)) ? at : end;
}

/// False if Xapian's word may go on at `at`, as it does in AT&T, U.S.A. and 1,5.
bool ends_stock_word(std::u32string_view text, std::uint32_t at) {
  if (at == text.size() || is_one_of(text[at], U" \n\r\t+#-/()[]:*~\"!?%、。・」』")) return true;
  const char32_t next = at + 1 < text.size() ? text[at + 1] : U' ';
  if (text[at] == U',') return !is_digit(next);
  if (text[at] == U'·' && is_digit(text[at - 1]) && is_digit(next)) return true;
  return is_one_of(text[at], U".·") && !is_foreign_letter(next);
}

}  // namespace

void add_percentages(const AnalyzedBlock& block, const TermSink& sink) {
  const std::u32string_view text = block.text();
  for (std::size_t at = 0; (at = text.find(U'%', at)) != std::u32string_view::npos; ++at) {
    // The sign starts an escape in a%20b.
    if (block.morphemes.empty() && at + 1 < text.size() && is_digit(text[at + 1])) continue;
    const auto sign = static_cast<std::uint32_t>(at);
    if (const std::optional<std::string> value = percentage_before(text, at))
      sink({*value + '%', TermKind::whole, sign, sign + 1});
  }
  if (block.morphemes.empty()) return;
  if (std::ranges::any_of(text, is_digit) ||
      std::ranges::find(block.morphemes, WordClass::number, &Morpheme::word_class) !=
          block.morphemes.end()) {
    sink({kNumbersNotedTerm, TermKind::bigram, 0, 1});
  }
}

bool is_also_a_word(WordFinder& finder, std::u32string_view numeral) {
  if (numeral.size() < 2 || !std::ranges::all_of(numeral, is_cjk)) return false;
  std::vector<Word> words;
  finder.all_words(numeral, words);
  return std::ranges::any_of(words, [&](const Word& word) {
    return word.end - word.begin == numeral.size() && word.origin == Origin::dictionary &&
           finder.lexicon().class_of(*word.entry) <= WordClass::proper_noun;
  });
}

/// A piece of one character says too little, unless a word of another script goes on from it: the S
/// of 갤럭시S10, the 4 of 120g4입.
void CodeScanner::add_pieces(std::u32string_view text, std::uint32_t begin, std::uint32_t end) {
  const std::string_view code = std::string_view(word_).substr(begin - word_begin_, end - begin);
  std::array<std::uint32_t, kLongestCode + 1> cuts{};
  std::size_t piece_count = 0;
  for (std::uint32_t at = 1; at < code.size(); ++at) {
    if (starts_piece(code, at)) cuts[++piece_count] = at;
  }
  cuts[++piece_count] = end - begin;
  const auto add = [&](std::size_t first, std::size_t last, std::size_t shortest) {
    const std::string_view part = code.substr(cuts[first], cuts[last] - cuts[first]);
    if (part.size() >= shortest)
      variants_.push_back({part, TermKind::variant, begin + cuts[first], begin + cuts[last]});
  };
  for (std::size_t count = 1; count < piece_count && count <= kMostPiecesInVariant; ++count) {
    add(0, count, begin > 0 && is_cjk(text[begin - 1]) ? 1 : 2);
    add(piece_count - count, piece_count, end < text.size() && is_cjk(text[end]) ? 1 : 2);
  }
  for (std::size_t inner = 1; inner + 1 < piece_count; ++inner) {
    if (is_digit(text[begin + cuts[inner]])) add(inner, inner + 1, kShortestInnerNumber);
  }
}

/// The parts of a name like read_file are left alone.
void CodeScanner::add_codes(std::u32string_view text, std::uint32_t begin, std::uint32_t end) {
  const std::u32string_view word = text.substr(begin, end - begin);
  word_.clear();
  word_begin_ = begin;
  append_lower_case(word_, word);
  for (std::uint32_t at = begin; at < end; ++at) {
    if (!is_ascii_alnum(text[at])) continue;
    const std::uint32_t first = std::exchange(at, end_of_code(text.substr(0, end), at));
    const std::u32string_view code = text.substr(first, at - first);
    if (code.size() > 1 && code.size() < word.size() &&
        (is_one_of(U'·', word) || std::ranges::any_of(code, is_digit))) {
      variants_.push_back({std::string_view(word_).substr(first - begin, code.size()),
                           TermKind::variant, first, at});
    }
    add_pieces(text, first, at);
  }
}

/// One character parts the word at `begin` from the one at `first_begin`.
void CodeScanner::add_joined(std::u32string_view text, std::uint32_t first_begin,
                             std::uint32_t begin, std::uint32_t end) {
  const std::u32string_view first = text.substr(first_begin, begin - 1 - first_begin);
  const std::u32string_view second = text.substr(begin, end - begin);
  const auto both_have_only = [&](auto holds) {
    return std::ranges::all_of(first, holds) && std::ranges::all_of(second, holds);
  };
  const bool is_date = is_raised_dot(text[begin - 1]) && both_have_only(is_digit);
  if (!is_date && !(text[begin - 1] == U'-' && both_have_only(is_ascii_letter))) return;
  joined_.clear();
  append_lower_case(joined_, first);
  if (is_date) joined_ += '.';
  append_lower_case(joined_, second);
  variants_.push_back({joined_, TermKind::variant, first_begin, end});
}

std::uint32_t CodeScanner::scan(const AnalyzedBlock& block, std::uint32_t begin,
                                std::uint32_t end) {
  const std::u32string_view text = block.text();
  const std::u32string_view foreign = text.substr(0, end);
  variants_.clear();
  std::uint32_t first_begin = end;
  std::uint32_t first_end = end;
  for (std::uint32_t at = begin; at < end; ++at) {
    if (!is_ascii_alnum(text[at])) continue;
    const std::uint32_t word = std::exchange(at, end_of_codes(foreign, at));
    if (at - word > kLongestCode || (word > begin && is_foreign_letter(text[word - 1])) ||
        !ends_stock_word(foreign, at)) {
      continue;
    }
    add_codes(text, word, at);
    if (first_end + 1 == word) add_joined(text, first_begin, word, at);
    if (const auto roman = roman_ending_of(block.normalized, block.source.bytes, word, at)) {
      value_ = std::to_string(roman->value);
      variants_.push_back({value_, TermKind::variant, roman->begin, at});
      if (roman->begin > word) {
        variants_.push_back({std::string_view(word_).substr(0, roman->begin - word),
                             TermKind::variant, word, roman->begin});
      }
    }
    if (!variants_.empty())
      return std::ranges::any_of(foreign.substr(at), is_foreign_letter) ? at : end;
    first_begin = word;
    first_end = at;
  }
  return end;
}

}  // namespace hanwa
