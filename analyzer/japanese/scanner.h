// One pass over a text that finds every dictionary word, and the rules for unknown words.
#pragma once

#include <bit>
#include <span>
#include <vector>

#include "japanese/automaton.h"
#include "lattice/word_finder.h"
#include "text/folder.h"

namespace hanwa::japanese {

/// Homographs found in the text.
struct Match {
  std::uint32_t begin;
  std::uint32_t first_entry;
  std::uint32_t entry_count;
  std::uint32_t unconnectable;  // A bit for each of the first entries that can be on no best path.
};

/// Calls `visit` with the number of each set bit, from the lowest on.
template <class Visit>
void for_each_bit(std::uint32_t bits, Visit&& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<std::uint32_t>(std::countr_zero(bits)));
}

class Scanner {
 public:
  Scanner(const Lexicon& lexicon, const Folder& folder, Vocabulary vocabulary);

  void scan(std::u32string_view text);

  /// Longest first.
  KeyChain keys_ending_at(std::uint32_t end) const {
    return automaton_.keys_from(*positions_[end - 1].longest_key, end);
  }

  Match match_of(const Key& key, std::uint32_t end) const {
    return match_of(end - key.entries.char_count, key.entries, key.unconnectable);
  }

  /// Calls `visit(match)` for those of the keys that do not start in a gap.
  template <class Visit>
  void for_each_match(std::uint32_t end, Visit&& visit) const {
    for (const Key& key : keys_ending_at(end)) {
      if (!is_gap_at(end - key.entries.char_count)) visit(match_of(key, end));
    }
  }

  /// Starts to fetch what the search will read after `char_offset`. Each of these reads needs the
  /// one before it, so they are started a character apart.
  void prefetch_after(std::uint32_t char_offset) const {
    const Position* const here = &positions_[char_offset];
    const Key& key = *here[kLookAhead].longest_key;
    prefetch_entries(key);
    __builtin_prefetch(&automaton_.next_shorter(key));
    prefetch_entries(automaton_.next_shorter(*here[kLookAhead - 1].longest_key));
  }

  bool is_gap_at(std::uint32_t char_offset) const { return positions_[char_offset].traits.is_gap; }
  bool is_gap(char32_t c) { return traits_of(c).is_gap; }
  std::uint32_t first_guess_for(char32_t c) {
    return match_of(0, classes_[traits_of(c).class_id].unknown_words, 0).first_entry;
  }

  /// False for most characters, at which no unknown word ever starts.
  bool may_guess_at(std::uint32_t begin) const { return positions_[begin].traits.may_guess; }

  /// The entries of the unknown words that start at `begin`.
  Match guess_at(std::uint32_t begin) const {
    return match_of(begin, classes_[positions_[begin].traits.class_id].unknown_words, 0);
  }

  /// A bit for each of their lengths, by MeCab's rules. Quickest for rising offsets.
  std::uint32_t guess_lengths_at(std::uint32_t begin);

 private:
  static constexpr std::size_t kLookAhead = 3;

  struct Traits {
    std::uint32_t state_of_one = 0;  // After this character alone.
    std::uint16_t code = 0;
    std::uint8_t class_id = 0;
    bool is_gap : 1 = false;
    bool may_guess : 1 = false;
    bool is_known : 1 = false;
  };
  static_assert(sizeof(Traits) == 8);

  struct Position {
    Traits traits;
    std::uint32_t state_of_two;  // After the character before and this one.
    const Key* longest_key;      // That ends with this character.
  };

  Traits traits_of(char32_t c) {
    if (c < traits_.size() && traits_[c].is_known) [[likely]]
      return traits_[c];
    return look_up(c);
  }

  void prefetch_entries(const Key& key) const {
    __builtin_prefetch(entries_.data() + std::min<std::size_t>(key.entries.first, entries_.size()));
  }

  Traits look_up(char32_t written);
  void spot_check(const EntryRange& range) const;
  void spot_check_states(std::u32string_view text) const;
  void spot_check_keys() const;
  bool has_own_key(std::uint32_t state, std::size_t depth) const;
  bool starts_word(std::uint32_t begin) const;
  std::uint32_t run_length_at(std::uint32_t begin);

  std::uint32_t categories_at(std::uint32_t char_offset) const {
    return char_offset < char_count_ ? classes_[positions_[char_offset].traits.class_id].categories
                                     : 0;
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
  std::span<const Entry> entries_;
  Table<CharClass> classes_;
  Table<std::uint8_t> class_ids_;
  std::vector<Traits> traits_;  // By code point, filled in as characters are met.
  std::vector<Position> positions_;
  std::uint32_t char_count_ = 0;
  // The last run of one category that was measured.
  std::uint32_t run_begin_ = 0;
  std::uint32_t run_end_ = 0;
};

}  // namespace hanwa::japanese
