// Looks up the words of many eojeols at once.
#pragma once

#include <vector>

#include "korean/candidates.h"
#include "korean/scanner.h"

namespace hanwa::korean {

/// One step down the trie waits for memory far longer than it computes. So the walks from all
/// offsets go in step, a character at a time, and their waits overlap.
class Lookup {
 public:
  /// A key, or a guessed run of letters or digits, found in the text.
  struct Match {
    std::uint32_t first_entry;
    std::uint32_t entry_count;
    std::uint32_t begin;
    std::uint32_t next;  // Another with the same end; 0 for none.
  };

  Lookup(const Lexicon& lexicon, Scanner& scanner)
      : entries_(lexicon.entries().all()), scanner_(&scanner) {}

  /// Forgets all eojeols, and prepares for the scanner's text.
  void clear();
  void add(const Span& eojeol);

  /// Finds the words in the eojeols that were added.
  void run();

  std::uint32_t first_match_ending_at(std::uint32_t end) const { return first_matches_[end]; }
  const Match& match(std::uint32_t index) const { return matches_[index]; }

 private:
  struct Walk {
    const State* next;  // Where the child for the character at `begin` is, if there is one.
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t limit;  // The start of its eojeol.
  };

  /// Of the items in use in `walks_` and `matches_`.
  struct Ends {
    std::uint32_t walk;
    std::uint32_t match;
  };

  struct Entries {
    std::uint32_t first;
    std::uint32_t count;
  };

  static Entries entries_of(EntryRun run) { return {run.first, run.count}; }
  static Entries entries_of(State state) {
    return {static_cast<std::uint32_t>(state.first_entry),
            static_cast<std::uint32_t>(state.active_count)};
  }

  State child_for(const Walk& walk) const;
  void arrive(Walk walk, std::uint32_t base, Entries entries, Ends& ends);
  std::uint32_t add_runs(const Span& eojeol, std::uint32_t end, std::uint32_t index);
  void reserve_matches(std::size_t more);

  std::span<const Entry> entries_;
  Scanner* scanner_;
  std::vector<Walk> walks_;
  std::vector<Match> matches_;
  Ends ends_{};
  std::vector<std::uint32_t> first_matches_;  // By end.
};

}  // namespace hanwa::korean
