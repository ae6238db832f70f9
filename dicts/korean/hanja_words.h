// How whole words in hanja are read, where the readings of their characters do not tell.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <span>

#include "korean/format.h"
#include "korean/ko_dic_row.h"
#include "pack/word_map_writer.h"

namespace hanwa::dicts {

class HanjaWords {
 public:
  /// Those of `rows`, and of `list` if that is not empty: a file with lines of `reading:hanja:`, as
  /// libhangul has one. Throws `Error`.
  HanjaWords(std::span<const KoDicRow> rows, const std::filesystem::path& list);

  /// The comments of the list.
  const std::string& licence() const { return licence_; }

  /// True if some word in hanja is read so.
  bool is_sino_korean(const std::u32string& word) const { return readings_.contains(word); }

  /// Lets a reading find the words that a document may have under another: 김포 finds 金浦.
  void add_spellings(std::span<const korean::HanjaReading> usual, SpellingLists& lists) const;

  /// The content of `Section::word_readings`.
  SpellingLists irregular_readings(std::span<const korean::HanjaReading> usual) const;

 private:
  struct Word {
    std::set<std::u32string> readings;
    bool is_listed = false;
  };

  void add(const std::u32string& hanja, const std::u32string& reading, bool is_listed);
  std::size_t use_of(const std::u32string& reading) const;

  std::map<std::u32string, Word> words_;
  std::set<std::u32string> readings_;
  std::map<std::u32string, std::size_t> compound_counts_;  // That each noun is a part of.
  std::string licence_;
};

}  // namespace hanwa::dicts
