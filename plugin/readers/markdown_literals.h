// Finds the signs that Markdown would take for markup, but that their writer meant as text.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// Puts a control character in place of each such sign, since a backslash would show inside code:
/// - `~` and `*` in `1~2개` and `10*20cm`;
/// - `<` in `<title> 태그는` and `영화 <Parasite>`;
/// - brackets, lists and quotations that nest deeper than md4c can read in linear time.
std::string mask_literals(std::string_view markdown);

/// The sign that `c` stands for, or else `c`.
char unmask_literal(char c);

}  // namespace hanwa
