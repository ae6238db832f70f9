// Decides, by script alone, which analyzer takes which stretch of a text.
#pragma once

#include <hanwa/options.h>

#include <string_view>
#include <vector>

namespace hanwa {

struct Stretch {
  std::uint32_t begin;
  std::uint32_t end;
  Language language;  ///< Automatic where neither the text nor the caller tells.

  bool operator==(const Stretch&) const = default;
};

/// Replaces `stretches` with ones that cover `text`. Hangul is Korean and kana Japanese, each with
/// the Han characters that touch it. Other Han characters follow `preferred`, or if that is
/// automatic, the text around them.
void route(std::u32string_view text, Language preferred, std::vector<Stretch>& stretches);

}  // namespace hanwa
