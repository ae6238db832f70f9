// The layout of a compiled dictionary file, as far as both languages share it.
//
// A file is a `Header` and then its sections, each an array of one struct, in the byte order of the
// machine that built it. No struct has implicit padding, so that a build gives the same bytes on
// every run.
#pragma once

#include <array>
#include <cstdint>

namespace hanwa {

inline constexpr std::array<char, 8> kDictionaryMagic = {'h', 'a', 'n', 'w', 'a', 'd', 'i', 'c'};
inline constexpr std::uint32_t kDictionaryVersion = 1;
inline constexpr std::size_t kSectionAlignment = 64;
inline constexpr std::size_t kBlockBytes = 4096;

enum class Section : std::uint8_t {
  licence,      // text
  tags,         // text, one tag a line
  tag_ids,      // Japanese only: TagIds, for each tag
  strings,      // NUL-terminated UTF-8; offset 0 is the empty string
  pieces,       // Piece
  entries,      // Entry
  connections,  // int16, row = left id of the next word, column = right id of the previous
  char_codes,   // uint16 for each code point, numbered by falling frequency; 0 = in no key
  states,       // the double array, with a unit of the language's own
  // Japanese: see japanese/format.h.
  keys,
  char_classes,
  char_class_ids,
  advantages,
  features,
  feature_strings,
  conjugations,
  // Korean: see korean/format.h.
  shapes,
  model,
  shape_ids,
  spaced_connections,  // as `connections`, but across a space
  left_sides,
  right_sides,  // the `Conditions` that each right id meets
  syllables,
  hanja_readings,
  grammar,
  // A file may lack the sections from here on, which only save time.
  syllable_words,
  // A file may lack these too. They only find more, so they are no part of its fingerprint.
  word_readings = 27,    // a `WordMap` from a word in hanja to its reading, if that is irregular
  added_licence,         // text: that of the other source of these sections
  spellings,             // a `WordMap` from a term to the spellings that it should find too
  loanwords,             // a `WordMap`: see japanese/loanwords.h
  block_checksums = 31,  // XXH3 of each `kBlockBytes`, from the first section up to this one
};

/// Room for sections that later versions may add.
inline constexpr std::size_t kSectionSlots = 32;
static_assert(static_cast<std::size_t>(Section::block_checksums) == kSectionSlots - 1);

struct SectionRecord {
  std::uint64_t byte_offset;
  std::uint64_t byte_count;
  std::uint64_t checksum;  // XXH3
};

struct Header {
  std::array<char, 8> magic;
  std::uint32_t version;
  std::uint32_t language;  // A `Language`.
  std::uint64_t file_size;
  std::uint32_t listed_entry_count;
  std::uint32_t right_id_count;
  std::array<SectionRecord, kSectionSlots> sections;
  std::uint64_t checksum;  // XXH3 of the bytes above, and so of the whole content.
};
static_assert(sizeof(Header) == 808);

/// A dictionary word, as the search for the best path sees it.
struct Entry {
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::int16_t cost;
  std::uint16_t shape;      // Korean only: an index into `shapes`.
  std::uint32_t expansion;  // The index of its first `Piece`.
};
static_assert(sizeof(Entry) == 12);

/// The connection ids that most words of a tag have; user words and unknown words get them.
struct TagIds {
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::uint16_t closed_right_id;  // Korean: for a word that ends in a consonant.
};
static_assert(sizeof(TagIds) == 6);

enum class Role : std::uint8_t {
  morpheme,
  part,    ///< of the compound before it
  ending,  ///< of the Japanese verb before it, which is stored as its stem
};

/// One morpheme of an entry, or one part of a compound. A expansion is a run of pieces; as they
/// hold offsets and not text, all plain nouns with one tag share an expansion.
struct Piece {
  std::uint32_t base;     // In `strings`; empty where the surface is the base form.
  std::uint32_t variant;  // In `strings`: a second term, such as 듣다 beside 들다 for 들어.
  std::uint32_t reading;  // In `strings`; Japanese readings are in `features` instead.
  std::uint16_t tag;
  std::uint8_t chars_before;  // Within the entry's surface.
  std::uint8_t chars_after;
  Role role;
  std::uint8_t is_last;  // In its expansion.
  std::uint16_t unused;
};
static_assert(sizeof(Piece) == 20);

}  // namespace hanwa
