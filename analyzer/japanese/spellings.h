// The other spellings of a Japanese word: those that the dictionary lists, and those by character.
#pragma once

#include <string>
#include <vector>

#include "lexicon/dictionary.h"

namespace hanwa::japanese {

/// `term` may be among them, and some may be there twice.
std::vector<std::u32string> spellings_of(const Dictionary& dictionary, std::u32string_view term);

}  // namespace hanwa::japanese
