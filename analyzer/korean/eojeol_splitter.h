// Cuts a text into eojeols.
#pragma once

#include <vector>

#include "korean/candidates.h"
#include "korean/scanner.h"

namespace hanwa::korean {

class EojeolSplitter {
 public:
  /// The eojeols of the scanner's text. They and the two calls below hold until the next one.
  std::span<const Span> split(const Scanner& scanner);

  /// The text in 16 bits a character, for the cache's keys. It may be read a key past its end.
  const char16_t* narrow_text() const { return narrow_text_.data(); }
  bool fits_16_bits() const { return fits_16_bits_; }

 private:
  enum class CharKind : std::uint8_t { undecided, space, letter, mark };

  struct Run {
    std::uint32_t begin;
    CharKind kind;
  };

  static CharKind kind_in_context(const Scanner& scanner, std::uint32_t at);

  std::vector<char16_t> narrow_text_;
  bool fits_16_bits_ = true;
  std::vector<Run> runs_;
  std::vector<Span> spans_;
};

}  // namespace hanwa::korean
