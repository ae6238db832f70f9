// Looks up the words of many eojeols at once.
#pragma once

#include <vector>

#include "korean/candidates.h"
#include "korean/word_lookup.h"

namespace hanwa::korean {

/// One step down the trie waits for memory far longer than it computes. So the walks from all
/// offsets go in step, a character at a time, and their waits overlap.
class BatchLookup {
 public:
  /// A key, or an unlisted run of letters or digits, found in the text.
  struct Match {
    std::uint32_t first_entry;
    std::uint32_t entry_count;
    std::uint32_t begin;
    std::uint32_t next;  // Another with the same end; 0 for none.
  };

  BatchLookup(const Lexicon& lexicon, WordLookup& lookup);

  /// Forgets all eojeols, and prepares for the loaded text.
  void clear();
  void add(Span eojeol);

  /// Finds the words in the eojeols that were added.
  void run();

  std::uint32_t first_match_ending_at(std::uint32_t end) const { return first_matches_[end]; }
  /// The conditions that some word may meet which ends at `end`.
  Conditions offers_before(std::uint32_t end) const { return offers_[end]; }
  const Match& match(std::uint32_t index) const { return matches_[index]; }

 private:
  struct Walk {
    const State* next;  // Where the child for the character at `begin` is, if there is one.
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t limit;  // The start of its eojeol.
  };

  class Round;

  void add_runs(const Span& eojeol, std::uint32_t end);
  void reserve_matches(std::size_t more);

  std::span<const Entry> entries_;
  WordLookup* lookup_;
  Conditions digit_offers_;
  std::vector<Walk> walks_;
  std::vector<Match> matches_;
  std::size_t walk_count_ = 0;
  std::uint32_t match_count_ = 0;
  std::vector<std::uint32_t> first_matches_;  // By end.
  std::vector<Conditions> offers_;            // Likewise.
};

}  // namespace hanwa::korean
