// One pass over a text that finds every dictionary word, and the rules for unknown words.
#pragma once

#include <span>
#include <vector>

#include "japanese/bits.h"
#include "japanese/walker.h"
#include "lattice/word_finder.h"
#include "text/folding.h"

namespace hanwa::japanese {

/// Homographs found in the text.
struct Match {
  std::uint32_t begin;
  std::uint32_t first_entry;
  std::uint32_t entry_count;
  std::uint32_t unconnectable;  // A bit for each of the first entries that can be on no best path.
};

class WordLookup {
 public:
  /// MeCab makes no single word of a longer run.
  static constexpr std::uint32_t kLongestUnknownWord = 25;

  WordLookup(const Lexicon& lexicon, const Folding& folding, Vocabulary vocabulary);

  /// Finds all the keys of `text`, and starts to fetch their entries.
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

  const Position* positions() const { return positions_.data(); }
  const Automaton& automaton() const { return automaton_; }

  std::uint8_t class_at(std::uint32_t char_offset) const {
    return positions_[char_offset].traits.class_id;
  }
  bool is_gap_at(std::uint32_t char_offset) const { return positions_[char_offset].traits.is_gap; }
  bool is_gap(char32_t c) { return traits_of(c).is_gap; }
  std::uint32_t first_unknown_entry_for(char32_t c) {
    return match_of(0, classes_[traits_of(c).class_id].unknown_words, 0).first_entry;
  }

  /// False for most characters, at which no unknown word ever starts.
  bool may_start_unknown_at(std::uint32_t begin) const {
    return positions_[begin].traits.may_start_unknown;
  }

  /// The entries of the unknown words that start at `begin`.
  Match unknown_words_at(std::uint32_t begin) const {
    return match_of(begin, rules_at(begin).unknown_words, 0);
  }

  /// A bit for each of their lengths, by MeCab's rules. Quickest for rising offsets.
  std::uint32_t unknown_lengths_at(std::uint32_t begin) {
    const CharClass& rules = rules_at(begin);
    if (rules.invoke == 0 && starts_word(begin)) return 0;
    const std::uint32_t run = rules.group != 0 ? run_length_at(begin) : 0;
    std::uint32_t lengths = run != 0 && run <= kLongestUnknownWord ? 1U << run : 0;
    for (std::uint32_t length = 1;
         length <= std::min<std::uint32_t>(rules.length, kLongestUnknownWord) && length != run;
         ++length) {
      lengths |= 1U << length;
      if ((categories_at(begin + length) & rules.categories) == 0) break;
    }
    return lengths == 0 && !starts_word(begin) ? 1U << 1 : lengths;
  }

 private:
  Traits traits_of(char32_t c) {
    if (c < traits_.size() && traits_[c].is_known) [[likely]]
      return traits_[c];
    return look_up(c);
  }

  void load(std::u32string_view text);
  void find_keys();
  Traits look_up(char32_t written);
  void spot_check(const EntryRange& range) const;
  void spot_check_states(std::u32string_view text) const;
  void spot_check_keys() const;
  bool has_own_key(std::uint32_t state, std::size_t depth) const;
  bool starts_word(std::uint32_t begin) const;

  /// `look_up` has tested the id.
  const CharClass& rules_at(std::uint32_t char_offset) const {
    return classes_.all()[class_at(char_offset)];
  }
  std::uint32_t categories_at(std::uint32_t char_offset) const {
    return char_offset < char_count_ ? rules_at(char_offset).categories : 0;
  }

  /// How many characters from `begin` on each share a category with the one before.
  std::uint32_t run_length_at(std::uint32_t begin) {
    if (begin < run_begin_ || begin >= run_end_) {
      std::uint32_t end = begin + 1;
      while ((categories_at(end - 1) & categories_at(end)) != 0) ++end;
      run_begin_ = begin;
      run_end_ = end;
    }
    return run_end_ - begin;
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
  Folding folding_;
  Vocabulary vocabulary_;
  Automaton automaton_;
  std::span<const Entry> entries_;
  Table<CharClass> classes_;
  Table<std::uint8_t> class_ids_;
  std::vector<Traits> traits_;  // By code point, filled in as characters are met.
  Walker walker_;
  std::vector<Position> positions_;
  std::uint32_t char_count_ = 0;
  // The last run of one category that was measured.
  std::uint32_t run_begin_ = 0;
  std::uint32_t run_end_ = 0;
};

}  // namespace hanwa::japanese
