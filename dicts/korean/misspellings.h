// Adds the common misspellings of inflected forms, from misspellings.txt.
#pragma once

#include "korean/homographs.h"

namespace hanwa::dicts {

/// Files costlier copies of entries under the keys that people type for them: 봣 for 봤. A copy
/// takes no ending that a real stem of that spelling takes, so 잇어요 is 있다 but 잇다 stays
/// itself.
void add_misspellings(std::string_view rule_text, Homographs& words);

}  // namespace hanwa::dicts
