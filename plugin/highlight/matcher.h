// Runs a query over the terms of one text, to find the bytes that it matches.
#pragma once

#include <hanwa/highlighter.h>

#include <map>
#include <set>

#include "highlight/occurrences.h"

namespace hanwa {

/// A hit, and which of the query's words or phrases made it.
struct WordHit {
  Hit bytes;
  std::size_t word;
};

class Matcher {
 public:
  Matcher() = default;
  Matcher(const Xapian::Query& query, std::string_view prefix);

  /// Sorted by start.
  std::vector<WordHit> find(TermMaker& maker, const Xapian::Stem& stemmer,
                            std::string_view text) const;

 private:
  /// The terms that may fill one position.
  using Alternatives = std::set<std::string>;

  /// A single word has one element.
  struct Pattern {
    std::vector<Alternatives> elements;
    Xapian::termcount window = 1;
    std::string wildcard_start;
  };

  void collect(const Xapian::Query& query);

  std::string prefix_;
  std::vector<Pattern> patterns_;
};

}  // namespace hanwa
