// The unit that analysis yields and term making reads.
#pragma once

#include <hanwa/options.h>

#include <string_view>

#include "lattice/word_finder.h"

namespace hanwa {

/// Offsets count characters of the normalised text. Morphemes that melt together, like the 하 and
/// 았 of 했, share a range.
struct Morpheme {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  /// Both null for what is put together or taken apart at run time, such as a number.
  const Entry* entry = nullptr;
  const Piece* piece = nullptr;
  std::uint16_t tag = 0;
  WordClass word_class = WordClass::other;
  Origin origin = Origin::dictionary;
  Language language = Language::automatic;
  /// See `LanguageRules::recut`.
  bool has_newer_parts = false;

  std::u32string_view surface_in(std::u32string_view text) const {
    return text.substr(begin, end - begin);
  }
};
static_assert(sizeof(Morpheme) == 32);

}  // namespace hanwa
