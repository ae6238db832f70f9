// Lets the analyzers say how much a text is like Korean or Japanese, which tells its encoding.
//
// A text costs what it takes to spell it, letter by letter, except that a word of the dictionary
// can be named for less. The prices are rough frequencies, in bits.
#include "language_judge.h"

#include <hanwa/analyzer.h>

#include <memory>
#include <optional>
#include <utility>

#include "segment/languages.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr double kStrangeCharBits = 16;

bool is_half_width_kana(char32_t c) { return in_range(c, 0xFF61, 0xFF9F); }

/// Tense and aspirated initials, glides and most finals are rare.
double syllable_bits(char32_t c) {
  const char32_t index = c - U'가';
  const char32_t initial =
      std::u32string_view(U"ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ")[index / 588];
  const char32_t vowel = U'ㅏ' + index % 588 / 28;
  const char32_t final =
      std::u32string_view(U" ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ")[index % 28];
  double bits = 7.5;
  if (is_one_of(initial, U"ㅊㅋㅌㅍ")) bits += 1;
  if (is_one_of(initial, U"ㄲㄸㅃㅆㅉ")) bits += 3;
  if (!is_one_of(vowel, U"ㅏㅓㅗㅜㅡㅣㅐㅔㅕ")) bits += is_one_of(initial, U"ㅇㄱㅎ") ? 1 : 4;
  if (is_one_of(final, U"ㄱㄹㅁㅂ")) return bits + 1.5;
  return is_one_of(final, U" ㄴㅇ") ? bits : bits + 4;
}

double korean_letter_bits(char32_t c) {
  if (is_syllable(c)) return syllable_bits(c);
  if (is_one_of(c, U"ㅋㅎㅠㅜㅡ")) return 8;
  if (is_one_of(c, U"ㄱㄴㄷㄹㅁㅂㅅㅆㅇㅈㅊㅉㅌㅍㅏㅓㅗㅣㆍ")) return 12;
  return kStrangeCharBits;
}

/// Most stray bytes are such kana in Shift_JIS. True ones come in runs, which no small kana starts.
double half_width_bits(char32_t previous, char32_t c, char32_t next) {
  if (is_half_width_kana(previous)) return is_one_of(c, U"｡｢｣､･ｦｧｨｩｪｫ") ? 10 : 7.5;
  if (!is_half_width_kana(next) || in_range(c, U'ｦ', U'ｰ')) return kStrangeCharBits + 2;
  return is_han(previous) ? kStrangeCharBits : 9;
}

double japanese_letter_bits(char32_t c) {
  if (is_kana(c)) return is_one_of(c, U"ぁぃぅぇぉゎゐゑヮヰヱ") ? 12 : 7;
  return is_han(c) ? 12 : kStrangeCharBits;
}

double char_bits(char32_t previous, char32_t c, char32_t next, Language language) {
  // Japanese has no spaces between its words, and Korean has many.
  if (c == U' ' && language == Language::japanese && previous >= 0x80 && next >= 0x80) return 3;
  if (c < 0x80 || c == kReplacementChar) return 0;
  if (c == previous && !is_han(c) && !is_hiragana(c) && !is_syllable(c)) return 1;
  if (is_half_width_kana(c)) return half_width_bits(previous, c, next);
  if (is_one_of(c, U"　、。「」『』（）・·…‘’“”！？〜～")) return 7;
  const bool is_sign = in_range(c, 0x2010, 0x24FF) || in_range(c, 0x25A0, 0x266F) ||
                       in_range(c, 0x3000, 0x301F) || in_range(c, 0xFF01, 0xFF5E);
  if (is_sign || in_range(c, 0xC0, 0xFF)) return 11;
  const double bits =
      language == Language::korean ? korean_letter_bits(c) : japanese_letter_bits(c);
  return in_range(previous, U'a', U'z') && is_ascii_letter(next) ? bits + 5 : bits;
}

/// What a word costs that takes `spelled_bits` to spell. A single letter is a word too easily for
/// that to say much.
double word_bits(const Token& word, std::size_t char_count, double spelled_bits) {
  if (word.is_unknown) return spelled_bits + 2;
  const WordClass word_class = word_class_of(word.pos);
  if (word_class == WordClass::punctuation) return spelled_bits;
  if (is_function_word(word_class)) return std::min(spelled_bits, 3 + spelled_bits / 4);
  if (char_count == 1) return spelled_bits + 1;
  return std::min(spelled_bits, 8 + spelled_bits / 4);
}

class DictionaryJudge {
 public:
  double bits_of(std::string_view text, Language language) {
    // For each byte offset, the bits and the characters that come before it.
    std::vector<std::pair<double, std::size_t>> sums(text.size() + 1);
    char32_t previous = 0;
    for (std::size_t at = 0; at < text.size();) {
      const auto [c, byte_count] = decode_at(text, at);
      const std::size_t end = at + byte_count;
      const char32_t next = end < text.size() ? decode_at(text, end).value : 0;
      sums[end] = {sums[at].first + char_bits(previous, c, next, language), sums[at].second + 1};
      previous = c;
      at = end;
    }
    double bits = sums.back().first;
    std::size_t priced_end = 0;  // Morphemes that melt together count as the first of them.
    for (const Token& word : words_of(text, language)) {
      const double spelled = sums[word.end].first - sums[word.start].first;
      if (word.start < priced_end || spelled <= 0) continue;
      bits += word_bits(word, sums[word.end].second - sums[word.start].second, spelled) - spelled;
      priced_end = word.end;
    }
    return bits;
  }

 private:
  std::vector<Token> words_of(std::string_view text, Language language) {
    if (!std::exchange(has_looked_, true)) {
      try {
        analyzer_.emplace().analyze("가 あ");
      } catch (const DictionaryError&) {
        analyzer_.reset();  // One dictionary alone would favour its language.
      }
    }
    if (!analyzer_) return {};
    analyzer_->set_language(language);
    std::vector<Token> words = analyzer_->analyze(text);
    // Kana are in EUC-KR too, but are no sign of it; nor is a hanja alone.
    std::erase_if(words, [&](const Token& word) {
      const std::u32string chars = to_utf32(word.surface);
      const bool is_hanja_word = chars.size() > 1 && is_han(chars[0]);
      return language == Language::korean && !is_hanja_word && !is_syllable(chars[0]);
    });
    return words;
  }

  std::optional<Analyzer> analyzer_;
  bool has_looked_ = false;
};

}  // namespace

LanguageJudge make_language_judge() {
  return [judge = std::make_shared<DictionaryJudge>()](std::string_view text, Language language) {
    return judge->bits_of(text, language);
  };
}

}  // namespace hanwa
