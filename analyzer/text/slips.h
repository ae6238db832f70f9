// The spellings that lie one slip of the finger away from a word.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct Slip {
  std::u32string spelling;
  bool is_likely = false;  ///< Two letters changed places, or one stood for another like it.
};

/// `letters` with one letter left out, added or replaced, or with two neighbours swapped. Only the
/// letters of `alphabet` are touched. Each of `alike` lists letters that are often confused.
std::vector<Slip> slips_of(std::u32string_view letters, std::u32string_view alphabet,
                           std::span<const std::u32string_view> alike);

}  // namespace hanwa
