// A growing array for the millions of small items of a run.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <new>
#include <span>
#include <type_traits>

#include "lexicon/huge_pages.h"

namespace hanwa::glass {

/// Unlike a vector, it clears nothing and lies in huge pages. Pages that it has not used take no
/// memory, so it can grow in long steps.
template <class T>
class FlatArray {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  FlatArray() = default;
  FlatArray(const FlatArray&) = delete;
  FlatArray& operator=(const FlatArray&) = delete;
  ~FlatArray() { release(); }

  std::size_t size() const { return size_; }
  std::span<T> items() { return {items_, size_}; }

  void push_back(const T& item) {
    if (size_ == capacity_) grow(size_ + 1);
    items_[size_++] = item;
  }

  void append(std::span<const T> more) {
    resize(size_ + more.size());
    std::ranges::copy(more, items().last(more.size()).begin());
  }

  /// New items have no particular value.
  void resize(std::size_t size) {
    if (size > capacity_) grow(size);
    size_ = size;
  }

 private:
  void release() {
    if (items_ != nullptr) munmap(items_, capacity_ * sizeof(T));
  }

  [[gnu::noinline]] void grow(std::size_t least_capacity) {
    std::size_t capacity = std::max<std::size_t>(capacity_, 1 << 16);
    while (capacity < least_capacity) capacity *= 8;
    const std::size_t bytes = capacity * sizeof(T);
    void* const address =
        mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (address == MAP_FAILED) throw std::bad_alloc();
    prefer_huge_pages(address, bytes);
    std::ranges::copy(items(), static_cast<T*>(address));
    release();
    items_ = static_cast<T*>(address);
    capacity_ = capacity;
  }

  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace hanwa::glass
