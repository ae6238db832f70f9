// Picks the passage of a text that shows its hits best.
#pragma once

#include <hanwa/highlighter.h>

#include <span>

#include "highlight/phrase_hits.h"

namespace hanwa {

/// What lies of `hits` between two byte offsets, with those that touch as one.
std::vector<Hit> merged_hits(std::span<const WordHit> hits, std::size_t start, std::size_t end);

/// As `Highlighter::best_passage`. `hits` are sorted by start.
Passage best_passage_of(std::string_view text, std::span<const WordHit> hits,
                        std::size_t max_chars);

}  // namespace hanwa
