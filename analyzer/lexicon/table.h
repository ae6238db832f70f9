// Bounds-checked views of a dictionary's arrays.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace hanwa {

/// Throws `DictionaryError`. Checksums catch damage first; this is for a file made to pass them.
[[noreturn]] void throw_inconsistent_dictionary();

/// Starts to fetch an item. The index needs no test, as nothing is read.
template <class T>
void prefetch_item(std::span<const T> items, std::size_t index) {
  const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(items.data()) + index * sizeof(T);
  __builtin_prefetch(reinterpret_cast<const void*>(address));  // NOLINT(performance-no-int-to-ptr)
}

template <class T>
class Table {
 public:
  Table() = default;
  explicit Table(std::span<const T> items) : items_(items) {}

  const T& operator[](std::size_t index) const {
    if (index >= items_.size()) throw_inconsistent_dictionary();
    return items_[index];
  }

  std::span<const T> slice(std::size_t first, std::size_t count) const {
    if (first + count > items_.size()) throw_inconsistent_dictionary();
    return items_.subspan(first, count);
  }

  std::span<const T> all() const { return items_; }
  std::size_t size() const { return items_.size(); }

 private:
  std::span<const T> items_;
};

/// NUL-terminated strings, named by their offsets. Offset 0 is the empty string.
class StringTable {
 public:
  StringTable() = default;
  explicit StringTable(std::string_view bytes) : bytes_(bytes) {}

  std::string_view operator[](std::uint32_t offset) const {
    if (offset == 0) return {};
    const std::size_t end = bytes_.find('\0', offset);
    if (end == std::string_view::npos) throw_inconsistent_dictionary();
    return bytes_.substr(offset, end - offset);
  }

 private:
  std::string_view bytes_;
};

}  // namespace hanwa
