// What analysis returns, and every later stage takes.
#pragma once

#include <string_view>
#include <vector>

#include "language/morpheme.h"
#include "segment/router.h"
#include "text/normalizer.h"

namespace hanwa {

/// A block of a longer text.
struct Block {
  std::string_view bytes;
  std::size_t byte_offset = 0;
};

/// It owns all but the bytes of its source, and the entries that its morphemes point to, which last
/// as long as the `Model`. So it stays valid whatever is analysed after it.
struct AnalyzedBlock {
  Block source;
  NormalizedText normalized;
  std::vector<Stretch> stretches;
  std::vector<Morpheme> morphemes;

  std::u32string_view text() const { return normalized.chars(); }
  std::u32string_view text_of(const Stretch& stretch) const {
    return text().substr(stretch.begin, stretch.end - stretch.begin);
  }

  /// Where a non-empty range of characters lies in the bytes of the block.
  ByteRange bytes_of(std::uint32_t char_begin, std::uint32_t char_end) const {
    return normalized.bytes_of(char_begin, char_end);
  }
};

}  // namespace hanwa
