// Builds the sections of a Korean dictionary.
#pragma once

#include "mecab/mecab_dictionary.h"
#include "pack/file_writer.h"

namespace hanwa::dicts {

void compile_korean(const MecabDictionary& source, FileWriter& writer);

}  // namespace hanwa::dicts
