// One pass over a text that finds every dictionary word, and the rules for unknown words.
#pragma once

#include <span>
#include <vector>

#include "japanese/automaton.h"
#include "lattice/word_finder.h"
#include "text/folder.h"

namespace hanwa::japanese {

/// Homographs found in the text. Where they end is known from where the match is kept.
struct Match {
  std::uint32_t begin;
  std::uint32_t first_entry;
  std::uint32_t entry_count;
  std::uint32_t unconnectable;  // A bit for each of the first entries that can be on no best path.
};

class Scanner {
 public:
  Scanner(const Lexicon& lexicon, const Folder& folder, Vocabulary vocabulary);

  void scan(std::u32string_view text);

  /// Longest first.
  std::span<const Match> matches_ending_at(std::uint32_t char_offset) const {
    const std::uint32_t first = positions_[char_offset - 1].first_match;
    return {matches_.data() + first, positions_[char_offset].first_match - first};
  }

  bool is_gap_at(std::uint32_t char_offset) const { return positions_[char_offset].is_gap; }
  std::uint32_t first_guess_for(char32_t c) {
    return match_of(0, classes_[traits_of(c).class_id].unknown_words, 0).first_entry;
  }
  bool is_gap(char32_t c) { return traits_of(c).is_gap; }

  /// Calls `visit(match, end)` for the unknown words that start at `begin`, by MeCab's rules.
  template <class Visit>
  void for_each_guess(std::uint32_t begin, Visit&& visit) const {
    const Position& here = positions_[begin];
    const CharClass& rules = classes_[here.class_id];
    if (here.starts_word && rules.always_guess == 0) return;
    const Match match = match_of(begin, rules.unknown_words, 0);
    bool found = here.starts_word;
    const std::uint32_t run = rules.guess_run != 0 ? here.run_length : 0;
    if (run != 0 && run <= kLongestRun) {
      visit(match, begin + run);
      found = true;
    }
    for (std::uint32_t length = 1; length <= rules.guess_length && length != run; ++length) {
      visit(match, begin + length);
      found = true;
      if ((categories_at(begin + length) & rules.categories) == 0) break;
    }
    if (!found) visit(match, begin + 1);
  }

 private:
  /// MeCab makes no single word of a longer run.
  static constexpr std::uint32_t kLongestRun = 25;

  struct Transition {
    std::uint16_t code;
    std::uint32_t state;  ///< after it
  };

  struct Traits {
    std::uint16_t code = 0;
    std::uint8_t class_id = 0;
    bool is_gap : 1 = false;
    bool is_known : 1 = false;
  };
  static_assert(sizeof(Traits) == 4);

  struct Position {
    std::uint32_t first_match;  // Of those that end after this character.
    std::uint8_t class_id;
    std::uint8_t run_length;  // Characters from here that each share a category with the last.
    bool is_gap;
    bool starts_word;
  };
  static_assert(sizeof(Position) == 8);

  Traits traits_of(char32_t c) {
    if (c >= traits_.size()) return look_up(c);
    if (!traits_[c].is_known) traits_[c] = look_up(c);
    return traits_[c];
  }

  Traits look_up(char32_t c) const;
  void run_automaton(std::u32string_view text);

  std::uint32_t categories_at(std::uint32_t char_offset) const {
    return char_offset < char_count_ ? classes_[positions_[char_offset].class_id].categories : 0;
  }

  Match match_of(std::uint32_t begin, const EntryRange& range, std::uint64_t unconnectable) const {
    const std::uint32_t listed = range.listed_count;
    if (vocabulary_ == Vocabulary::tuned)
      return {begin, range.first, range.added_count + listed,
              static_cast<std::uint32_t>(unconnectable << (range.added_count % 32))};
    return {begin, range.first + range.added_count, listed + range.retired_count,
            static_cast<std::uint32_t>(unconnectable)};
  }

  const Lexicon* lexicon_;
  Folder folder_;
  Vocabulary vocabulary_;
  Automaton automaton_;
  Table<CharClass> classes_;
  Table<std::uint8_t> class_ids_;
  std::vector<Traits> traits_;  // By code point, filled in as characters are met.
  std::vector<Position> positions_;
  std::vector<Match> matches_;
  std::vector<Transition> transitions_;
  std::uint32_t char_count_ = 0;
};

}  // namespace hanwa::japanese
