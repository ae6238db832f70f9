// Writes the sections of a dictionary as one checked file.
#pragma once

#include <hanwa/options.h>

#include <array>
#include <filesystem>
#include <ranges>
#include <string>
#include <type_traits>

#include "lexicon/draft.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// Puts `header` at the start of `file`, and fills in all checksums.
void seal(std::string& file, Header header);

class FileWriter {
 public:
  /// Takes the number of entries from `source`.
  FileWriter(Language language, const MecabDictionary& source);

  template <std::ranges::contiguous_range Items>
  void set(Section section, const Items& items) {
    using Item = std::ranges::range_value_t<Items>;
    static_assert(std::has_unique_object_representations_v<Item>, "padding would vary by run");
    sections_[static_cast<std::size_t>(section)].assign(
        reinterpret_cast<const char*>(std::ranges::data(items)),
        std::ranges::size(items) * sizeof(Item));
  }

  void set_connections(const Matrix& matrix);
  void set_expansions(const ExpansionPool& pool);

  /// Replaces `path` in one step, so that running programs keep the file that they have mapped.
  void write(const std::filesystem::path& path) const;

 private:
  Header header_{};
  std::array<std::string, kSectionSlots> sections_;
};

}  // namespace hanwa::dicts
