// Runs a query over the terms of one text, to find the bytes that it matches.
#pragma once

#include <hanwa/highlighter.h>

#include <map>
#include <set>

#include "highlight/occurrences.h"
#include "highlight/phrase_hits.h"

namespace hanwa {

class Matcher {
 public:
  Matcher() = default;
  Matcher(const Xapian::Query& query, std::string_view prefix);

  /// Sorted by start.
  std::vector<WordHit> find(TermMaker& maker, const Xapian::Stem& stemmer,
                            std::string_view text) const;

 private:
  /// The terms that may fill one position of a phrase.
  using Alternatives = std::set<std::string>;

  void collect(const Xapian::Query& query);
  std::size_t list_for(const Xapian::Query& element);
  void add(const Phrase& phrase);

  // What the query repeats is looked for once: equal alternatives share one list of postings, and
  // equal phrases are one.
  std::string prefix_;
  std::size_t list_count_ = 0;
  std::map<Alternatives, std::size_t> list_by_alternatives_;
  std::multimap<std::string, std::size_t, std::less<>> lists_by_term_;
  std::map<std::string, std::size_t, std::less<>> list_by_wildcard_start_;
  std::map<std::string, std::size_t, std::less<>> list_by_glob_;  // Xapian 2's `k*z`.
  std::map<Phrase, std::size_t> word_by_phrase_;
};

}  // namespace hanwa
