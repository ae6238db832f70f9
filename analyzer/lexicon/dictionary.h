// A compiled dictionary: immutable, memory-mapped and shared between threads.
#pragma once

#include <hanwa/options.h>

#include <array>
#include <atomic>
#include <filesystem>
#include <string>
#include <vector>

#include "lexicon/format.h"
#include "lexicon/hash.h"
#include "lexicon/mapped_file.h"
#include "lexicon/table.h"
#include "lexicon/word_class.h"

namespace hanwa {

std::uint64_t checksum_of(const Header& header);

/// The part of `file` that its block checksums cover.
std::string_view blocks_of(std::string_view file, const Header& header);

struct Tag {
  std::string name;
  WordClass word_class;
};

using TagClassifier = WordClass (*)(std::string_view tag);

class Dictionary {
 public:
  /// Checks the header. Throws `DictionaryError` for a truncated, damaged or foreign file.
  Dictionary(const std::filesystem::path& path, TagClassifier word_class_of);

  const std::filesystem::path& path() const { return path_; }
  const Header& header() const { return header_; }
  Language language() const { return static_cast<Language>(header_.language); }
  const std::vector<Tag>& tags() const { return tags_; }
  std::size_t left_id_count() const;

  /// Names the content. It is the same with the sections after `syllable_words` and without.
  std::uint64_t fingerprint() const;

  /// The bytes of a section. Its checksum is tested on the first request, so that a short run pays
  /// only for the sections that it reads. So are the connection ids of the entries, so that the
  /// searches need not test them.
  std::string_view bytes(Section section) const;

  template <class T>
  Table<T> table(Section section) const {
    return table_in<T>(bytes(section));
  }

  /// Tests every checksum.
  void verify() const;

  /// The sections of the words (states, keys, entries and pieces) are large, and a sentence reads
  /// little of them. So they are opened unchecked, and whoever looks up a text asks here first. For
  /// the first few sentences the answer is true, and the caller must `spot_check` all that the text
  /// leads to. After those, the sections are tested whole.
  bool needs_spot_checks(std::size_t char_count) const;

  template <class T>
  Table<T> unchecked_table(Section section) const {
    return table_in<T>(unchecked_bytes(section));
  }

  /// Tests the blocks that an item of such a table lies in.
  template <class T>
  void spot_check(Section section, const T& item) const {
    verify_blocks(section, {reinterpret_cast<const char*>(&item), sizeof(T)});
  }
  void spot_check_entries(std::span<const Entry> entries) const;

  /// One string of a `StringTable`, with a test of only the blocks that it lies in.
  std::string_view string_at(Section section, std::uint32_t offset) const;

  /// Tests the sections of the words whole.
  void verify_words() const;

 private:
  template <class T>
  static Table<T> table_in(std::string_view raw) {
    return Table<T>({reinterpret_cast<const T*>(raw.data()), raw.size() / sizeof(T)});
  }

  std::string_view unchecked_bytes(Section section) const;
  void verify_blocks(Section section, std::string_view range) const;
  void check_ids(std::span<const Entry> entries) const;
  [[noreturn]] void fail(const std::string& cause) const;

  std::filesystem::path path_;
  MappedFile file_;
  Header header_{};
  std::vector<Tag> tags_;
  mutable std::array<std::atomic<bool>, kSectionSlots> verified_{};
  mutable std::atomic<bool> has_verified_words_ = false;
  mutable std::atomic<std::size_t> spot_checked_chars_ = 0;
  mutable std::vector<std::atomic<bool>> verified_blocks_;
};

}  // namespace hanwa
