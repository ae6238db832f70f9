// The second split of Japanese nouns, for which IPADIC lists no parts.
#pragma once

#include <span>
#include <vector>

#include "language/language_rules.h"

namespace hanwa::japanese {

/// False for nouns that are never split, so that nobody need look for their candidates.
bool may_be_compound(std::u32string_view noun, const Tag& tag, Origin origin);

/// The cheapest cover of `noun` by two or more convincing parts, or nothing: 博物館 is 博物 + 館
/// and アイスコーヒー is アイス + コーヒー, but パンフレット holds no パン and 名古屋 no 古屋. A
/// part that is no known word gets the tag of the whole. `candidates` must be sorted by start.
std::vector<CompoundPart> split_compound(std::u32string_view noun, std::uint16_t tag, Origin origin,
                                         std::span<const CompoundPart> candidates,
                                         const Table<Tag>& tags);

}  // namespace hanwa::japanese
