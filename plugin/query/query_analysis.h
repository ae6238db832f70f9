// One way in which a document may have indexed a piece of query text.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "terms/term_maker.h"

namespace hanwa::query {

/// A term, without a prefix, and the characters that it covers.
struct QueryToken {
  std::string term;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  bool is_content = true;
  bool is_foreign = false;
  bool starts_word = false;
  WordClass word_class = WordClass::other;

  bool operator==(const QueryToken& other) const {
    return term == other.term && begin == other.begin && end == other.end &&
           is_content == other.is_content;
  }
};

/// A run of content morphemes, ended by a space or a particle: 東京の天気 has two.
struct ContentWord {
  std::span<const QueryToken> tokens;
  std::string whole;  ///< A single term that covers all of it, or empty.
};

struct QueryAnalysis {
  std::vector<QueryToken> tokens;  ///< One for each position.
  std::vector<QueryToken> wholes;
  std::vector<std::string> bigrams;
  bool is_as_written = false;  ///< See `require_as_written`.

  /// They point into `tokens`.
  std::vector<ContentWord> words() const;
  bool is_all_content() const;

  /// Makes one word of all the tokens, the dropped ones too, so that it matches only as a phrase.
  void require_as_written();
};

/// The content terms, joined: the base form by which synonyms are found.
std::string content_terms_of(std::span<const QueryToken> tokens);

/// The analysis that `morphemes` give to `block`.
QueryAnalysis analysis_of(TermMaker& maker, const AnalyzedBlock& block,
                          std::span<const Morpheme> morphemes);

}  // namespace hanwa::query
