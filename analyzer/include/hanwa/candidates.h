// Text as an OCR engine gives it, with several candidates for a character.
#pragma once

#include <string>
#include <vector>

namespace hanwa {

/// One guess of an OCR engine at a character.
struct CharCandidate {
  std::string text;       ///< longer text counts as certain, if it is the first guess
  double confidence = 0;  ///< from 0 to 1; where it is 0, only the order counts
};

/// For each position of a text, its candidates from the best on.
using CandidateText = std::vector<std::vector<CharCandidate>>;

struct ChosenText {
  std::string text;                      ///< normalised
  std::vector<std::string> other_words;  ///< nouns that it may have had instead
};

}  // namespace hanwa
