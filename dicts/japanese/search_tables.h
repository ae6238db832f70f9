// The tables that make the Japanese search fast: the automaton, and the bounds for pruning.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "japanese/format.h"
#include "japanese/unconnection.h"
#include "mecab/mecab_dictionary.h"
#include "pack/file_writer.h"

namespace hanwa::dicts {

/// Writes the Aho-Corasick machine for `keys`, which are sorted and have `ranges` as their entries.
/// `uses` says how often text will have each.
void write_automaton(std::span<const std::u32string> keys, std::span<const std::uint64_t> uses,
                     std::span<const japanese::EntryRange> ranges, const Unconnection& unconnection,
                     FileWriter& writer);

/// See `japanese::kAdvantageSide`.
std::vector<std::uint16_t> advantages_of(const Matrix& matrix);

}  // namespace hanwa::dicts
