// Finds a phrase among the postings of one text.
#pragma once

#include <hanwa/highlighter.h>

#include <span>
#include <tuple>
#include <vector>

namespace hanwa {

/// A hit, and which of the query's words or phrases made it.
struct WordHit {
  Hit bytes;
  std::size_t word;
};

struct Posting {
  Xapian::termpos position;
  Hit bytes;
};

/// Sorted by position.
using PostingList = std::vector<Posting>;

/// A single word is a phrase of one element.
struct Phrase {
  std::vector<std::size_t> lists;  ///< For each element, the index of its postings.
  Xapian::termcount window = 1;

  bool operator<(const Phrase& other) const {
    return std::tie(lists, window) < std::tie(other.lists, other.window);
  }
};

/// Adds one hit for each occurrence of an exact phrase, and one for each element where the window
/// is wider.
void add_phrase_hits(const Phrase& phrase, std::span<const PostingList> lists, std::size_t word,
                     std::vector<WordHit>& hits);

}  // namespace hanwa
