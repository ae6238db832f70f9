// A section that maps words to numbers or strings, and is tested only where it is read.
#pragma once

#include <optional>
#include <vector>

#include "lexicon/dictionary.h"

namespace hanwa {

/// The section is a `WordMapSlot` whose `key` is the number of slots, then the slots of a hash
/// table with linear probing, then NUL-terminated strings.
struct WordMapSlot {
  std::uint32_t key;  // The offset of a string in the section; 0 in an empty slot.
  std::uint32_t value;
};
static_assert(sizeof(WordMapSlot) == 8);

/// Parts the spellings in a value of `Section::spellings`.
inline constexpr char kSpellingSeparator = '\t';

/// Empty if the dictionary lacks the section.
class WordMap {
 public:
  WordMap(const Dictionary& dictionary, Section section);

  bool empty() const { return slot_count_ == 0; }
  std::optional<std::uint32_t> find(std::string_view word) const;

  /// For a map whose values are offsets of strings.
  std::string_view string_at(std::uint32_t value) const {
    return dictionary_->string_at(section_, value);
  }

 private:
  const WordMapSlot& slot_at(std::size_t index) const;

  const Dictionary* dictionary_;
  Section section_;
  Table<WordMapSlot> slots_;
  std::uint32_t slot_count_;
};

/// The spellings that the dictionary lists for `term`, which may be among them.
std::vector<std::u32string> listed_spellings(const Dictionary& dictionary,
                                             std::u32string_view term);

}  // namespace hanwa
