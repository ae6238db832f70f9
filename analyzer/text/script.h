// The character classes that routing, analysis and term making share.
#pragma once

#include <unicode/uchar.h>

#include <algorithm>
#include <string_view>

namespace hanwa {

inline constexpr char32_t kLongVowel = U'ー';
inline constexpr char32_t kMiddleDot = U'・';

/// Parts texts that are held together. It is a surrogate, which no text decodes to.
inline constexpr char32_t kTextBreak = 0xDFFF;

constexpr bool in_range(char32_t c, char32_t first, char32_t last) {
  return c - first <= last - first;
}

constexpr bool is_one_of(char32_t c, std::u32string_view set) {
  return set.find(c) != std::u32string_view::npos;
}

constexpr bool is_digit(char32_t c) { return in_range(c, U'0', U'9'); }
constexpr bool is_ascii_letter(char32_t c) { return in_range(c | 0x20, U'a', U'z'); }
constexpr bool is_syllable(char32_t c) { return in_range(c, U'가', U'힣'); }

/// A Hangul letter that stands alone (ㅋ), or a piece of a decomposed syllable.
constexpr bool is_jamo(char32_t c) {
  return in_range(c, 0x3131, 0x318E) || in_range(c, 0x1100, 0x11FF);
}

constexpr bool is_hangul(char32_t c) { return is_syllable(c) || is_jamo(c); }

constexpr bool is_hiragana(char32_t c) {
  return in_range(c, 0x3041, 0x309A) || in_range(c, 0x309D, 0x309F);
}

/// Includes the long vowel mark, but not the middle dot.
constexpr bool is_katakana(char32_t c) {
  return (in_range(c, 0x30A1, 0x30FF) && c != kMiddleDot) || in_range(c, 0x31F0, 0x31FF) ||
         in_range(c, 0xFF66, 0xFF9F);
}

constexpr bool is_kana(char32_t c) { return is_hiragana(c) || is_katakana(c); }

constexpr bool is_han(char32_t c) {
  return in_range(c, 0x4E00, 0x9FFF) || in_range(c, 0x3400, 0x4DBF) || in_range(c, U'々', U'〇') ||
         in_range(c, 0xF900, 0xFAFF) || in_range(c, 0x20000, 0x323AF);
}

/// A letter of the scripts that hanwa analyses; all other text is "foreign".
constexpr bool is_cjk(char32_t c) {
  return c >= 0x1100 && (is_syllable(c) || is_kana(c) || is_han(c) || is_jamo(c));
}

inline bool is_space(char32_t c) {
  if (c < 0x80) return c == U' ' || in_range(c, U'\t', U'\r');
  return c <= 0x3000 && u_isUWhiteSpace(static_cast<UChar32>(c)) != 0;
}

/// A letter, mark or digit of a script that hanwa leaves to Xapian.
inline bool is_foreign_letter(char32_t c) {
  if (c < 0x80) return is_digit(c) || is_ascii_letter(c) || c == U'_';
  constexpr auto kWordCategories = U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK | U_GC_PC_MASK;
  return !is_cjk(c) && (U_GET_GC_MASK(static_cast<UChar32>(c)) & kWordCategories) != 0;
}

/// Half of a flag.
constexpr bool is_regional_indicator(char32_t c) { return in_range(c, 0x1F1E6, 0x1F1FF); }

/// Pictographs. ©, ™ and arrows, which Unicode also counts, are punctuation here.
inline bool is_emoji(char32_t c) {
  if (c < 0x231A || in_range(c, 0x3000, 0xFFFF)) return false;
  return is_regional_indicator(c) ||
         u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_EXTENDED_PICTOGRAPHIC) != 0;
}

/// Punctuation that a phrase does not run across, unlike brackets, quotes and hyphens.
constexpr bool ends_clause(char32_t c) { return is_one_of(c, U".,!?;:。、．，！？；：…｡､"); }

}  // namespace hanwa
