// The spellings that lie one slip of the finger away from a word.
#include "text/slips.h"

#include <algorithm>

#include "text/script.h"

namespace hanwa {

std::vector<Slip> slips_of(std::u32string_view letters, std::u32string_view alphabet,
                           std::span<const std::u32string_view> alike) {
  std::vector<Slip> slips;
  const auto add = [&](std::size_t at, std::size_t count, const std::u32string& others,
                       bool is_likely) {
    slips.push_back({std::u32string(letters).replace(at, count, others), is_likely});
  };
  const auto is_letter = [&](std::size_t at) {
    return at < letters.size() && is_one_of(letters[at], alphabet);
  };
  for (std::size_t at = 0; at <= letters.size(); ++at) {
    if (is_letter(at) || (at > 0 && is_letter(at - 1))) {
      for (const char32_t other : alphabet) add(at, 0, {other}, false);
    }
    if (!is_letter(at)) continue;
    const char32_t own = letters[at];
    add(at, 1, {}, false);
    if (is_letter(at + 1) && letters[at + 1] != own) add(at, 2, {letters[at + 1], own}, true);
    for (const char32_t other : alphabet) {
      const auto has_both = [&](std::u32string_view group) {
        return is_one_of(own, group) && is_one_of(other, group);
      };
      if (other != own) add(at, 1, {other}, std::ranges::any_of(alike, has_both));
    }
  }
  return slips;
}

}  // namespace hanwa
