// A section that maps words to numbers or strings, and is tested only where it is read.
#include "lexicon/word_map.h"

#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {

WordMap::WordMap(const Dictionary& dictionary, Section section)
    : dictionary_(&dictionary),
      section_(section),
      slots_(dictionary.unchecked_table<WordMapSlot>(section)),
      slot_count_(slots_.size() == 0 ? 0 : slot_at(0).key) {}

const WordMapSlot& WordMap::slot_at(std::size_t index) const {
  dictionary_->spot_check(section_, slots_[index]);
  return slots_[index];
}

std::optional<std::uint32_t> WordMap::find(std::string_view word) const {
  const std::uint64_t hash = hash_bytes(word);
  for (std::uint32_t probe = 0; probe < slot_count_; ++probe) {
    const WordMapSlot& slot = slot_at(1 + (static_cast<std::uint32_t>(hash) + probe) % slot_count_);
    if (slot.key == 0) break;
    if (string_at(slot.key) == word) return slot.value;
  }
  return std::nullopt;
}

std::vector<std::u32string> listed_spellings(const Dictionary& dictionary,
                                             std::u32string_view term) {
  const WordMap map(dictionary, Section::spellings);
  std::vector<std::u32string> spellings;
  if (const std::optional<std::uint32_t> list = map.find(to_utf8(term))) {
    for (const std::string_view spelling : split(map.string_at(*list), kSpellingSeparator))
      spellings.push_back(to_utf32(spelling));
  }
  return spellings;
}

}  // namespace hanwa
