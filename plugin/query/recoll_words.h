// The words that Recoll is given for a stretch of Korean text.
//
// Recoll gives each word the next position, and finds its offset by looking for it after the word
// before. Where a word starts an eojeol, it adds the eojeol at that position, and in a query it
// keeps only the eojeol. A word that is not in the text spoils the offsets and eojeols of all later
// ones.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "query/query_analyzer.h"

namespace hanwa::query {

class RecollWords {
 public:
  enum class Purpose : std::uint8_t {
    /// A word for each eojeol, with which that starts: 생명보험 for 생명보험을. So queries and
    /// snippets
    /// get one position for each, and true offsets.
    searching,
    /// The same, and then all the other words, such as 보험 and 먹다. An index keeps no offsets.
    indexing,
  };

  RecollWords(const Options& options, Purpose purpose)
      : analyzer_(Model::of(options)), purpose_(purpose) {}

  /// `text` has spaces in the place of its punctuation.
  std::vector<std::string> of(std::string_view text);

 private:
  using WordSet = std::set<std::string, std::less<>>;

  /// The content words in their base forms, and each run of a compound's parts.
  WordSet words_in(std::string_view text);

  QueryAnalyzer analyzer_;
  Purpose purpose_;
};

}  // namespace hanwa::query
