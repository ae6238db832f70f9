// Packs the section that a `WordMap` reads.
#include "pack/word_map_writer.h"

#include "lexicon/draft.h"
#include "lexicon/word_map.h"
#include "text/fields.h"

namespace hanwa::dicts {
namespace {

class WordMapWriter {
 public:
  /// Most lookups fail, and in a table that is half empty they fail soon.
  explicit WordMapWriter(std::size_t word_count) : slots_(2 * word_count + 2) {
    slots_[0].key = static_cast<std::uint32_t>(slots_.size() - 1);
  }

  std::uint32_t add_string(const std::string& text) {
    return static_cast<std::uint32_t>(slots_.size() * sizeof(WordMapSlot)) + strings_.add(text);
  }

  void add(const std::string& word, std::uint32_t value) {
    auto hash = static_cast<std::uint32_t>(hash_bytes(word));
    while (slots_[1 + hash % slots_[0].key].key != 0) ++hash;
    slots_[1 + hash % slots_[0].key] = {add_string(word), value};
  }

  std::string bytes() const {
    return std::string(reinterpret_cast<const char*>(slots_.data()),
                       slots_.size() * sizeof(WordMapSlot)) +
           strings_.bytes();
  }

 private:
  std::vector<WordMapSlot> slots_;
  StringPool strings_;
};

}  // namespace

std::string pack_word_map(const std::map<std::string, std::uint32_t>& numbers) {
  WordMapWriter writer(numbers.size());
  for (const auto& [word, number] : numbers) writer.add(word, number);
  return writer.bytes();
}

std::string pack_word_map(const SpellingLists& lists) {
  WordMapWriter writer(lists.size());
  for (const auto& [word, spellings] : lists) {
    const std::vector<std::string> list(spellings.begin(), spellings.end());
    writer.add(word, writer.add_string(join(list, {&kSpellingSeparator, 1})));
  }
  return writer.bytes();
}

}  // namespace hanwa::dicts
