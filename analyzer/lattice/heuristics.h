// The classic ways to cut text without costs, for comparison with the least-cost path.
#pragma once

#include <hanwa/options.h>

#include "lattice/word_finder.h"

namespace hanwa {

/// Replaces `path`. The method fixes where words end; costs then choose only among their tags.
void segment_by(Method method, WordFinder& finder, std::u32string_view text,
                std::vector<Word>& path);

}  // namespace hanwa
