// Decides which spellings of UniDic's words find each other.
#pragma once

#include "japanese/unidic.h"
#include "mecab/mecab_dictionary.h"
#include "pack/word_map_writer.h"

namespace hanwa::dicts {

/// `source` adds the nouns that it lists both with and without a polite prefix.
SpellingLists japanese_spellings(const std::vector<UnidicWord>& words,
                                 const MecabDictionary& source);

}  // namespace hanwa::dicts
