// Finds the places where layout or playful spelling may have broken a word.
#pragma once

#include <hanwa/options.h>

#include <cstdint>
#include <string_view>
#include <vector>

namespace hanwa {

/// A guess: the characters from `begin` up to before `end` are not part of the words.
struct LayoutEdit {
  enum class Kind : std::uint8_t {
    wrap,       ///< 냉⏎장고
    spacing,    ///< 確 定 申 告
    gloss,      ///< 漢(かん)字, 경제(經濟)학
    drawn_out,  ///< すごーい, 너~무
    laughter,   ///< 바봌ㅋㅋ
    cute,       ///< 배고팡
  };

  std::uint32_t begin;
  std::uint32_t end;
  Kind kind;
  char32_t replacement = 0;  ///< 0 for none
  /// A second guess at the replacement: the ー of おはよー is う, where that of すごーい is
  /// nothing.
  char32_t vowel = 0;
};

/// Appends them in order, all but the `cute` ones. `text` is normalised. No two overlap.
void find_layout_edits(std::u32string_view text, const Normalization& steps,
                       std::vector<LayoutEdit>& edits);

/// `syllable` without its final consonant if that is `consonant`: ㅇ, ㅋ or ㅎ. Else 0.
char32_t without_chat_final(char32_t syllable, char32_t consonant);

}  // namespace hanwa
