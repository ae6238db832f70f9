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

std::uint64_t fingerprint_of(const Header& header);

struct Tag {
  std::string name;
  WordClass word_class;
};

class Dictionary {
 public:
  /// Checks the header. Throws `DictionaryError` for a truncated, damaged or foreign file.
  explicit Dictionary(const std::filesystem::path& path);

  const std::filesystem::path& path() const { return path_; }
  const Header& header() const { return header_; }
  Language language() const { return static_cast<Language>(header_.language); }
  const std::vector<Tag>& tags() const { return tags_; }
  std::size_t left_id_count() const;

  /// The bytes of a section. Its checksum is tested on the first request, so that a short run pays
  /// only for the sections that it reads. So are the connection ids of the entries, so that the
  /// searches need not test them.
  std::string_view bytes(Section section) const;

  template <class T>
  Table<T> table(Section section) const {
    const std::string_view raw = bytes(section);
    return Table<T>({reinterpret_cast<const T*>(raw.data()), raw.size() / sizeof(T)});
  }

  /// Tests every checksum.
  void verify() const;

 private:
  void check_ids(std::span<const Entry> entries) const;
  [[noreturn]] void fail(const std::string& cause) const;

  std::filesystem::path path_;
  MappedFile file_;
  Header header_{};
  std::vector<Tag> tags_;
  mutable std::array<std::atomic<bool>, kSectionSlots> verified_{};
};

}  // namespace hanwa
