// The second split of Japanese nouns, for which IPADIC lists no parts.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "lattice/word_finder.h"

namespace hanwa::japanese {

/// A word of the dictionary or the user that lies within a noun.
struct Candidate {
  std::uint32_t begin;
  std::uint32_t end;
  int cost;
  std::uint16_t tag;
};

/// False for nouns that are never split, so that nobody need look for their candidates.
bool may_be_compound(std::u32string_view noun, const Tag& tag, Origin origin);

/// The cheapest cover of `noun` by two or more convincing parts, or nothing: 博物館 is 博物 + 館
/// and アイスコーヒー is アイス + コーヒー, but パンフレット holds no パン and 名古屋 no 古屋. A
/// part that is no known word gets the tag of the whole. `candidates` must be sorted by start.
std::vector<Candidate> split_compound(std::u32string_view noun, std::uint16_t tag, Origin origin,
                                      std::span<const Candidate> candidates,
                                      const Table<Tag>& tags);

}  // namespace hanwa::japanese
