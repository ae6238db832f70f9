// Hangul syllables and their letters. Analysis itself never takes a syllable apart; building
// entries and prefix search do.
#pragma once

#include <string>
#include <string_view>

#include "text/script.h"

namespace hanwa::korean {

inline constexpr std::u32string_view kInitials = U"ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
/// Index 0 is the absence of a final consonant.
inline constexpr std::u32string_view kFinals =
    U" ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";
inline constexpr char32_t kFinalCount = 28;
inline constexpr char32_t kVowelCount = 21;
inline constexpr std::size_t kSyllableCount = 11172;

constexpr bool is_vowel(char32_t letter) { return in_range(letter, U'ㅏ', U'ㅣ'); }
constexpr bool is_consonant(char32_t letter) { return in_range(letter, U'ㄱ', U'ㅎ'); }

constexpr char32_t initial_of(char32_t syllable) {
  return kInitials[(syllable - U'가') / (kVowelCount * kFinalCount)];
}

/// 0 for an open syllable, and for anything that is no syllable.
constexpr char32_t final_of(char32_t c) {
  const char32_t index = is_syllable(c) ? (c - U'가') % kFinalCount : 0;
  return index == 0 ? 0 : kFinals[index];
}

constexpr char32_t without_final(char32_t syllable) {
  return syllable - (syllable - U'가') % kFinalCount;
}

/// 한글 gives ㅎㅏㄴㄱㅡㄹ. Conjoining jamo become ordinary letters too.
std::u32string to_letters(std::u32string_view text);

/// The reverse: a consonant is an initial before a vowel, and else a final where one fits.
std::u32string to_syllables(std::u32string_view letters);

/// `text` with `consonant` as the final of its last syllable, or "" if that has one already.
std::u32string with_final(std::u32string_view text, char32_t consonant);

/// How a word is spelt whose hanja are read as `syllables`: 력사 is 역사, and 비률 is 비율.
std::u32string spell_reading(std::u32string syllables);

}  // namespace hanwa::korean
