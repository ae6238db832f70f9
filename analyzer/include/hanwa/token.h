// The results of morphological analysis.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace hanwa {

/// A morpheme. Those that melt together, like the 하다 and 았 of 했, share a range.
struct Token {
  std::string surface;    ///< the original bytes
  std::string base;       ///< the dictionary form, normalised; a Korean predicate's ends in 다
  std::string pos;        ///< an IPADIC tag such as `名詞,一般`, or a Sejong tag such as `NNG`
  std::string reading;    ///< katakana for Japanese, Hangul for hanja; empty if there is none
  std::size_t start = 0;  ///< byte offsets into the text
  std::size_t end = 0;
  bool is_unknown = false;   ///< not listed, or joined from pieces like a number
  std::vector<Token> parts;  ///< of a compound

  bool operator==(const Token&) const = default;
};

/// One analysis of an eojeol. Analyses that differ only in their tags are merged.
struct Analysis {
  std::vector<Token> tokens;                       ///< with the tags of the best of them
  std::vector<std::vector<std::string>> tag_sets;  ///< for each token, all its tags, best first
  int cost = 0;                                    ///< how much worse than the first analysis
};

/// A stretch of text between spaces.
struct Eojeol {
  std::string surface;
  std::size_t start = 0;
  std::size_t end = 0;
  std::vector<Analysis> analyses;  ///< best first
};

}  // namespace hanwa
