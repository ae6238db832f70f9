// What goes wrong when Korean is typed on the standard (두벌식) keyboard.
#include "korean/typing.h"

#include <array>

#include "korean/hangul.h"

namespace hanwa::korean {
namespace {

constexpr std::u32string_view kKeyCaps = U"qwertyuiopasdfghjklzxcvbnmQWERTOP";
constexpr std::u32string_view kKeyLetters =
    U"ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡㅃㅉㄸㄲㅆㅒㅖ";

/// A letter that takes two keys, and then those two.
constexpr auto kTwoKeyLetters = std::to_array<std::u32string_view>(
    {U"ㅘㅗㅏ", U"ㅙㅗㅐ", U"ㅚㅗㅣ", U"ㅝㅜㅓ", U"ㅞㅜㅔ", U"ㅟㅜㅣ", U"ㅢㅡㅣ", U"ㄳㄱㅅ",
     U"ㄵㄴㅈ", U"ㄶㄴㅎ", U"ㄺㄹㄱ", U"ㄻㄹㅁ", U"ㄼㄹㅂ", U"ㄽㄹㅅ", U"ㄾㄹㅌ", U"ㄿㄹㅍ",
     U"ㅀㄹㅎ", U"ㅄㅂㅅ"});

constexpr auto kJamoAlike =
    std::to_array<std::u32string_view>({U"ㅐㅔㅒㅖ", U"ㅙㅚㅞ", U"ㅓㅗ", U"ㅢㅣ", U"ㄱㄲㅋ",
                                        U"ㄷㄸㅌ", U"ㅂㅃㅍ", U"ㅅㅆ", U"ㅈㅉㅊ", U"ㄴㄶ"});

char32_t letter_of_key(char32_t key) {
  std::size_t index = kKeyCaps.find(key);
  if (index == std::u32string_view::npos && is_ascii_letter(key)) index = kKeyCaps.find(key | 0x20);
  return index == std::u32string_view::npos ? key : kKeyLetters[index];
}

}  // namespace

std::u32string hangul_of_keys(std::u32string_view keys) {
  std::u32string letters(keys);
  std::ranges::transform(letters, letters.begin(), letter_of_key);
  for (std::size_t at = 0; at + 1 < letters.size(); ++at) {
    // The ㄱ of ㄷㅏㄹㄱㅑㄹ starts the next syllable.
    if (is_consonant(letters[at]) && at + 2 < letters.size() && is_vowel(letters[at + 2])) continue;
    for (const std::u32string_view letter : kTwoKeyLetters) {
      if (letters.compare(at, 2, letter.substr(1)) == 0) letters.replace(at, 2, 1, letter[0]);
    }
  }
  return to_syllables(letters);
}

std::u32string keystrokes_of(std::u32string_view text) {
  std::u32string strokes;
  for (const char32_t letter : to_letters(text)) {
    const auto* two = std::ranges::find(kTwoKeyLetters, letter, &std::u32string_view::front);
    strokes += two == kTwoKeyLetters.end() ? std::u32string_view(&letter, 1) : two->substr(1);
  }
  return strokes;
}

std::u32string keys_of_hangul(std::u32string_view text) {
  std::u32string keys = keystrokes_of(text);
  for (char32_t& key : keys) {
    const std::size_t index = kKeyLetters.find(key);
    if (index != std::u32string_view::npos) key = kKeyCaps[index];
  }
  return keys;
}

std::vector<Slip> jamo_slips_of(std::u32string_view word) {
  std::u32string alphabet;
  for (char32_t letter = U'ㄱ'; letter <= U'ㅣ'; ++letter) alphabet += letter;
  std::vector<Slip> slips = slips_of(to_letters(word), alphabet, kJamoAlike);
  for (Slip& slip : slips) slip.spelling = to_syllables(slip.spelling);
  std::erase_if(slips,
                [](const Slip& slip) { return std::ranges::any_of(slip.spelling, is_jamo); });
  return slips;
}

}  // namespace hanwa::korean
