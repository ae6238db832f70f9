// Huge pages for the large tables that are read at random.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>

namespace hanwa {

/// Asks for huge pages, with which a read seldom waits for the page tables. It is only advice.
inline void prefer_huge_pages(void* address, std::size_t byte_count) {
  madvise(address, byte_count, MADV_HUGEPAGE);
}

struct FreeMemory {
  void operator()(void* address) const { std::free(address); }
};

template <class T>
using Allocation = std::unique_ptr<T, FreeMemory>;

/// Room for `count` items, which are not initialised. It is in huge pages if it fills one.
template <class T>
Allocation<T> allocate_table(std::size_t count) {
  constexpr std::size_t kHugePageBytes = 1 << 21;
  const std::size_t alignment = count * sizeof(T) < kHugePageBytes
                                    ? std::max(alignof(T), alignof(std::max_align_t))
                                    : kHugePageBytes;
  const std::size_t byte_count = (count * sizeof(T) + alignment - 1) / alignment * alignment;
  Allocation<T> table(static_cast<T*>(std::aligned_alloc(alignment, byte_count)));
  if (!table) throw std::bad_alloc();
  if (alignment == kHugePageBytes) prefer_huge_pages(table.get(), byte_count);
  return table;
}

}  // namespace hanwa
