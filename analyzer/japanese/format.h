// The stored structs that only a Japanese dictionary has.
#pragma once

#include <algorithm>
#include <cstdint>

namespace hanwa::japanese {

/// A state of the Aho-Corasick automaton. The child for a character is at `base + code`, if
/// its `check` names this state. State 0 is the root.
struct State {
  std::uint32_t base;
  std::uint32_t check;
  std::uint32_t fail;
  std::uint32_t longest_key;  // The longest key that ends here; 0 for none.
};
static_assert(sizeof(State) == 16);

/// The entries of one key, or of one class of unknown words, in three runs.
struct EntryRange {
  std::uint32_t first;
  std::uint8_t added_count;    // Ours, such as 時々 under 時時; `--raw` skips them.
  std::uint8_t listed_count;   // The dictionary's own.
  std::uint8_t retired_count;  // Its own too, but replaced or never on a best path.
  std::uint8_t char_count;     // Of the key.
};

/// A key has a record for itself, and one for each character before it that rules out some entries.
struct Key {
  EntryRange entries;
  std::uint32_t next_shorter;   // The longest key that is a suffix of this one; 0 for none.
  std::uint32_t unconnectable;  // A bit for each listed entry that can be on no best path here.
};
static_assert(sizeof(Key) == 16);

/// What char.def and unk.def say of a character. `char_class_ids` has a byte for each character of
/// the Basic Multilingual Plane; the others share U+0000's.
struct CharClass {
  std::uint32_t categories;  // A bit each.
  EntryRange unknown_words;
  std::uint8_t invoke;  // An unknown word starts even where a listed one does.
  std::uint8_t group;   // A whole run of the class is one.
  std::uint8_t length;  // So are its first characters, up to this many.
  std::uint8_t unused;
};
static_assert(sizeof(CharClass) == 16);

/// `advantages` is a square of uint16 over right ids: at row a and column b, the most that a word
/// ending in b can gain on one ending in a at its next connection. The last row and column stand
/// for all the rarer ids, and hold the most that two costs can differ by.
inline constexpr std::uint32_t kAdvantageSide = 512;

constexpr std::size_t advantage_index(std::size_t a, std::size_t b) {
  constexpr std::size_t kLast = kAdvantageSide - 1;
  return std::min(a, kLast) * kAdvantageSide + std::min(b, kLast);
}

/// An entry's line of MeCab output, in two strings of `feature_strings` that a comma joins.
struct Features {
  std::uint32_t grammar;  // Part of speech, conjugation type and form.
  std::uint32_t words;    // Base form, reading and pronunciation.
};
static_assert(sizeof(Features) == 8);

/// One form of one conjugation type, for user words. Types come in order of falling size.
struct Conjugation {
  std::uint32_t type;         // In `strings`, like the two endings: 五段・カ行イ音便.
  std::uint32_t base_ending;  // く
  std::uint32_t ending;       // い
  std::uint16_t tag;
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::uint16_t unused;
};
static_assert(sizeof(Conjugation) == 20);

}  // namespace hanwa::japanese
