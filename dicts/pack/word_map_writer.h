// Packs the section that a `WordMap` reads.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

namespace hanwa::dicts {

/// For each term, the spellings that a search for it should find too.
using SpellingLists = std::map<std::string, std::set<std::string>>;

std::string pack_word_map(const std::map<std::string, std::uint32_t>& numbers);
std::string pack_word_map(const SpellingLists& lists);

}  // namespace hanwa::dicts
