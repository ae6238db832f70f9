// Cuts a text into eojeols.
#pragma once

#include <algorithm>
#include <vector>

#include "korean/candidates.h"
#include "korean/word_lookup.h"

namespace hanwa::korean {

class EojeolSplitter {
 public:
  /// The eojeols of the loaded text. They and the two calls below hold until the next one.
  std::span<const Span> split(const WordLookup& lookup);

  /// The text in 16 bits a character, for the cache's keys. It may be read a key past its end.
  const char16_t* narrow_text() const { return narrow_text_.data(); }
  bool fits_16_bits(const Span& eojeol) const {
    return all_fit_16_bits_ ||
           std::count(narrow_text() + eojeol.begin, narrow_text() + eojeol.end, kWideChar) == 0;
  }

 private:
  enum class CharKind : std::uint8_t { undecided, space, letter, mark, text_break };

  /// Stands for each character that does not fit. As a surrogate, it has no kind of its own.
  static constexpr char16_t kWideChar = 0xD800;

  struct Run {
    std::uint32_t begin;
    CharKind kind;
  };

  static CharKind kind_in_context(const WordLookup& lookup, std::uint32_t at);

  std::vector<char16_t> narrow_text_;
  bool all_fit_16_bits_ = true;
  std::vector<Run> runs_;
  std::vector<Span> spans_;
};

}  // namespace hanwa::korean
