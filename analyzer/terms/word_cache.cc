// Remembers the terms of the words that a text has had, as most of them come again.
#include "terms/word_cache.h"

#include <algorithm>

namespace hanwa {

constexpr std::size_t kMostWordSlots = 1 << 17;
constexpr std::size_t kMostWordBytes = 6 << 20;

void WordCache::add(const Term& term) {
  new_items_.push_back({static_cast<std::uint32_t>(texts_.size()),
                        static_cast<std::uint32_t>(term.text.size()), term.begin - new_word_begin_,
                        term.end - new_word_begin_, 0, term.kind, term.word_class});
  texts_ += term.text;
}

void WordCache::make_room() {
  const std::size_t byte_count =
      items_.size() * sizeof(Item) + texts_.size() + surfaces_.size() * sizeof(char32_t);
  if (4 * word_count_ >= 3 * slot_count_ || byte_count > kMostWordBytes)
    start_again(std::min(16 * slot_count_, kMostWordSlots));
}

void WordCache::start_again(std::size_t slot_count) {
  if (slot_count != slot_count_) slots_ = allocate_table<Slot>(slot_count);
  slot_count_ = slot_count;
  std::uninitialized_value_construct_n(slots_.get(), slot_count);
  word_count_ = 0;
  items_.clear();
  texts_.clear();
  surfaces_.clear();
}

WordCache::Slot& WordCache::insert(const Key& key, std::u32string_view surface) {
  Slot filled{key, static_cast<std::uint32_t>(surfaces_.size()),
              static_cast<std::uint32_t>(new_items_.size())};
  if (surface.size() > kMostCodedChars) surfaces_ += surface;
  if (new_items_.size() == 1) {
    filled.only_item = new_items_[0];
  } else {
    filled.first_item = static_cast<std::uint32_t>(items_.size());
    items_.insert(items_.end(), new_items_.begin(), new_items_.end());
  }
  ++word_count_;
  return find(key, surface) = filled;
}

}  // namespace hanwa
