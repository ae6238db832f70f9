// Character-for-character folding of case and old kanji forms.
#pragma once

#include <hanwa/options.h>

#include <string>
#include <string_view>

namespace hanwa {

/// Folds dictionary keys and terms. The text itself stays unfolded, because Xapian needs the
/// capitals of U.S.A. and Korean needs the old form of a hanja to read it: 藝 is 예, but 芸 is 운.
class Folding {
 public:
  explicit Folding(const Normalization& steps) : steps_(steps) {}

  char32_t fold(char32_t c) const;
  std::u32string fold(std::u32string_view chars) const;

  /// Appends the spelling that `word` has as a term: folded, and without a final long vowel.
  void append_term(std::string& out, std::u32string_view word) const;

 private:
  Normalization steps_;
};

}  // namespace hanwa
