// Matches words against Hangul that is still being typed.
#include "korean/half_typed.h"

#include "korean/hangul.h"
#include "korean/typing.h"

namespace hanwa::korean {

HalfTyped::HalfTyped(std::u32string_view typed) {
  // Two initials in a row may have been joined by the keyboard: ㅂㅅ, for 부산, shows as ㅄ.
  for (const char32_t c : typed)
    typed_ += is_consonant(c) ? keystrokes_of({&c, 1}) : std::u32string{c};
  while (finished_count_ + 1 < typed_.size() && !is_consonant(typed_[finished_count_]))
    ++finished_count_;
}

/// The first syllable with the initial of the first unfinished character; 0 if it has none.
char32_t HalfTyped::first_open_syllable() const {
  if (typed_.empty()) return 0;
  const char32_t c = typed_[finished_count_];
  const std::size_t initial = kInitials.find(is_syllable(c) ? initial_of(c) : c);
  return initial == std::u32string_view::npos
             ? 0
             : U'가' + static_cast<char32_t>(initial) * kVowelCount * kFinalCount;
}

std::u32string HalfTyped::first_candidate() const {
  return finished_part() + first_open_syllable();
}

std::u32string HalfTyped::first_non_candidate() const {
  return finished_part() + static_cast<char32_t>(first_open_syllable() + kVowelCount * kFinalCount);
}

bool HalfTyped::matches(std::u32string_view word) const {
  if (typed_.empty() || word.size() < typed_.size()) return false;
  const std::size_t last = typed_.size() - 1;
  for (std::size_t i = 0; i < last; ++i) {
    if (word[i] != typed_[i] && !(is_syllable(word[i]) && initial_of(word[i]) == typed_[i]))
      return false;
  }
  return keystrokes_of(word.substr(last, 2)).starts_with(keystrokes_of(typed_.substr(last)));
}

std::u32string with_last_consonant_apart(std::u32string_view typed) {
  std::u32string text(typed);
  if (text.empty() || final_of(text.back()) == 0) return text;
  const std::u32string keys = keystrokes_of(std::u32string{final_of(text.back())});
  text.back() = without_final(text.back());
  return (keys.size() > 1 ? with_final(text, keys[0]) : text) + keys.back();
}

}  // namespace hanwa::korean
