// Hangul syllables and their letters.
#include "korean/hangul.h"

namespace hanwa::korean {
namespace {

constexpr char32_t kFirstInitial = 0x1100;
constexpr char32_t kFirstVowel = 0x1161;
constexpr char32_t kFirstFinal = 0x11A8;

bool is_open(char32_t c) { return is_syllable(c) && final_of(c) == 0; }

}  // namespace

std::u32string to_letters(std::u32string_view text) {
  std::u32string letters;
  for (const char32_t c : text) {
    if (is_syllable(c)) {
      letters += initial_of(c);
      letters += U'ㅏ' + (c - U'가') / kFinalCount % kVowelCount;
      if (final_of(c) != 0) letters += final_of(c);
    } else if (c - kFirstInitial < kInitials.size()) {
      letters += kInitials[c - kFirstInitial];
    } else if (c - kFirstVowel < kVowelCount) {
      letters += U'ㅏ' + (c - kFirstVowel);
    } else {
      letters += c - kFirstFinal < kFinalCount - 1 ? kFinals[c - kFirstFinal + 1] : c;
    }
  }
  return letters;
}

std::u32string to_syllables(std::u32string_view letters) {
  std::u32string text;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    const std::size_t initial = kInitials.find(letters[i]);
    const std::size_t final =
        is_consonant(letters[i]) ? kFinals.find(letters[i]) : std::u32string_view::npos;
    if (initial != std::u32string_view::npos && i + 1 < letters.size() &&
        is_vowel(letters[i + 1])) {
      const char32_t vowel = letters[++i] - U'ㅏ';
      text += static_cast<char32_t>(U'가' + (initial * kVowelCount + vowel) * kFinalCount);
    } else if (final != std::u32string_view::npos && !text.empty() && is_open(text.back())) {
      text.back() += static_cast<char32_t>(final);
    } else {
      text += letters[i];
    }
  }
  return text;
}

std::u32string with_final(std::u32string_view text, char32_t consonant) {
  const std::size_t final = kFinals.find(consonant);
  if (text.empty() || !is_open(text.back()) || final == std::u32string_view::npos) return {};
  std::u32string closed(text);
  closed.back() += static_cast<char32_t>(final);
  return closed;
}

std::u32string spell_reading(std::u32string syllables) {
  for (std::size_t i = 0; i < syllables.size(); ++i) {
    const bool softens =
        i == 0 || (is_one_of(syllables[i], U"렬률") &&
                   (is_open(syllables[i - 1]) || final_of(syllables[i - 1]) == U'ㄴ'));
    if (!softens || !is_syllable(syllables[i])) continue;
    std::u32string letters = to_letters(syllables.substr(i, 1));
    if (letters[0] == U'ㄹ') letters[0] = U'ㄴ';
    if (letters[0] == U'ㄴ' && is_one_of(letters[1], U"ㅑㅕㅖㅛㅠㅣ")) letters[0] = U'ㅇ';
    syllables[i] = to_syllables(letters)[0];
  }
  return syllables;
}

}  // namespace hanwa::korean
