// Xapian's own tokenizer, for text that is neither Korean nor Japanese.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct ForeignWord {
  std::string term;  ///< unstemmed
  std::uint32_t begin;
  std::uint32_t end;
};

/// The words to which `Xapian::TermGenerator` gives positions, between two offsets of `text`.
std::vector<ForeignWord> foreign_words_of(std::u32string_view text, std::uint32_t begin,
                                          std::uint32_t end);

}  // namespace hanwa
