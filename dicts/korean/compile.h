// Builds the sections of a Korean dictionary.
#pragma once

#include "mecab/mecab_dictionary.h"
#include "pack/file_writer.h"

namespace hanwa::dicts {

/// `hanja_list` may be empty: see `HanjaWords`.
void compile_korean(const MecabDictionary& source, const std::filesystem::path& hanja_list,
                    FileWriter& writer);

}  // namespace hanwa::dicts
