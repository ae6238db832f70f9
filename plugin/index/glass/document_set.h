// A set of document ids, in one bit for each id near those that it holds.
#pragma once

#include <bitset>
#include <memory>
#include <vector>

#include "index/glass/codes.h"

namespace hanwa::glass {

class DocumentSet {
 public:
  bool empty() const { return pages_.empty(); }

  void insert(DocumentId id) {
    if (pages_.size() <= id / kPageIds) pages_.resize(id / kPageIds + 1);
    std::unique_ptr<Page>& page = pages_[id / kPageIds];
    if (!page) page = std::make_unique<Page>();
    page->set(id % kPageIds);
  }

  bool contains(DocumentId id) const {
    const std::size_t page = id / kPageIds;
    return page < pages_.size() && pages_[page] && (*pages_[page])[id % kPageIds];
  }

 private:
  static constexpr std::size_t kPageIds = 1 << 16;
  using Page = std::bitset<kPageIds>;

  std::vector<std::unique_ptr<Page>> pages_;
};

}  // namespace hanwa::glass
