// Lays out finished Korean entries, and the trie over their keys.
#pragma once

#include <map>

#include "korean/connections.h"
#include "korean/homographs.h"
#include "korean/syllable_analyses.h"
#include "pack/connection_ids.h"

namespace hanwa::dicts {

class EntryPacker {
 public:
  /// `syllables` still lack their codes and offers.
  EntryPacker(const Connections& connections, std::vector<korean::Syllable> syllables)
      : connections_(&connections), syllables_(std::move(syllables)) {}

  /// Must come first.
  void add_unknown_words(const std::vector<korean::ShapedDraft>& unknown_words);

  /// Sorts the entries of each key.
  void add_words(Homographs& words);

  /// Must follow `add_words`.
  void add_syllable_words(const Homographs& words, const SyllableAnalyses& analyses);

  ExpansionPool& expansions() { return expansions_; }
  void write(FileWriter& writer) const;

 private:
  korean::State add_homographs(std::vector<korean::ShapedDraft>& drafts);
  std::uint32_t add_entries(std::span<const Entry> entries);
  Entry entry_of(const korean::ShapedDraft& shaped);
  void note_offers(char32_t last_char, const Entry& entry);

  const Connections* connections_;
  std::vector<korean::Syllable> syllables_;
  std::vector<korean::SyllableWords> syllable_words_;
  std::vector<Entry> entries_;
  std::unordered_map<std::string, std::uint32_t> first_entry_by_bytes_;
  std::vector<korean::Shape> shapes_;
  std::map<korean::Shape, std::size_t> shape_indices_;
  std::map<korean::Shape, Poll<std::pair<std::uint16_t, std::uint16_t>>> ids_by_shape_;
  ExpansionPool expansions_;
  std::vector<std::uint16_t> char_codes_;
  std::vector<korean::State> states_;
};

}  // namespace hanwa::dicts
