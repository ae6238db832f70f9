// What goes wrong when Korean is typed on the standard (두벌식) keyboard.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/slips.h"

namespace hanwa::korean {

/// A jamo for each key that types `text`: 과 is ㄱㅗㅏ. Other characters stay.
std::u32string keystrokes_of(std::u32string_view text);

/// What `keys` give with the input method on: sodwkdrh is 냉장고. Other characters stay.
std::u32string hangul_of_keys(std::u32string_view keys);

/// The reverse: ㅗ디ㅣㅐ is hello.
std::u32string keys_of_hangul(std::u32string_view text);

/// The spellings in whole syllables that differ from `word` by one jamo.
std::vector<Slip> jamo_slips_of(std::u32string_view word);

}  // namespace hanwa::korean
