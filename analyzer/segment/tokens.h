// Morphemes as the `Token`s that users see.
#pragma once

#include <hanwa/analyzer.h>

#include "segment/segmenter.h"

namespace hanwa {

/// A block of a longer text.
struct Block {
  std::string_view bytes;
  std::size_t byte_offset = 0;
};

/// `block` is the one that `segmenter` has loaded.
Token token_of(Segmenter& segmenter, const Block& block, const Morpheme& morpheme);

/// Loads and analyses `block`.
std::vector<Token> tokens_of(Segmenter& segmenter, const Block& block);

}  // namespace hanwa
