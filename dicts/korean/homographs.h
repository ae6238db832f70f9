// Orders the entries of one key, and sets aside those that cannot win.
#pragma once

#include <map>
#include <vector>

#include "korean/paradigm.h"
#include "korean/stem_counts.h"

namespace hanwa::dicts {

/// The entries of each key, by the key reversed, as the trie reads it.
using Homographs = std::map<std::u32string, std::vector<korean::ShapedDraft>>;

inline std::u32string reversed(std::u32string_view key) { return {key.rbegin(), key.rend()}; }

/// Sorts by status and cost, drops repeats, and marks the dominated. Where two stems share a form,
/// as 들다 and 듣다 share 들 before 어, each gets an entry that indexes both.
void settle_homographs(std::vector<korean::ShapedDraft>& entries, const StemCounts& counts);

}  // namespace hanwa::dicts
