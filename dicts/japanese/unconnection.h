// Ando's unconnection candidates, for a dictionary with costs: the entries of a key that can never
// be on a best path, given what the automaton has matched before it.
#pragma once

#include <map>
#include <set>
#include <span>

#include "japanese/format.h"
#include "lexicon/format.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

class Unconnection {
 public:
  /// `ranges` are the entries of `keys`; entries outside them are unknown words.
  Unconnection(const Matrix& matrix, std::span<const std::uint16_t> advantages,
               std::span<const Entry> entries, std::span<const std::u32string> keys,
               std::span<const japanese::EntryRange> ranges,
               const std::set<std::uint16_t>& unknown_right_ids);

  /// A bit for each listed entry of `range` that a homograph beats after every word that can end in
  /// `previous`, whatever follows. 0 for `previous` stands for any character, or none.
  std::uint32_t candidates_in(const japanese::EntryRange& range, char32_t previous) const;

 private:
  bool always_beats(const Entry& winner, const Entry& loser,
                    std::span<const std::uint16_t> right_ids) const;

  const Matrix* matrix_;
  std::span<const std::uint16_t> advantages_;
  std::span<const Entry> entries_;
  std::map<char32_t, std::vector<std::uint16_t>> right_ids_by_last_char_;
};

}  // namespace hanwa::dicts
