// Remembers the terms of the words that a text has had, as most of them come again.
#pragma once

#include <bit>
#include <span>
#include <string>
#include <vector>

#include "lexicon/huge_pages.h"
#include "segment/analyzed_block.h"
#include "terms/term.h"

namespace hanwa {

/// A word is its morpheme's fields but for the offsets, its surface, and whether its block's
/// language is in doubt. So whatever depends on the words around it must stay out of here.
///
/// It grows with use, and starts again when it has reached some 14 MB.
class WordCache {
 public:
  /// A term of a word. Its offsets count from the word's start.
  struct Item {
    std::uint32_t text_offset;
    std::uint32_t text_size;
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t memo;
    TermKind kind;
    WordClass word_class;
  };

  WordCache() { start_again(32); }

  void clear() { start_again(slot_count_); }

  /// Has the processor fetch what `items_of` will read. Waiting for it is most of a look-up.
  void prefetch(const AnalyzedBlock& block, const Morpheme& word) const {
    __builtin_prefetch(&slot_at(home_of(word.piece, code_of(word.surface_in(block.text())))));
  }

  /// If `word` is new, calls `make()`, which gives its terms to `add`. Valid until the next call.
  template <class Make>
  std::span<Item> items_of(const AnalyzedBlock& block, const Morpheme& word, const Make& make) {
    const std::u32string_view surface = word.surface_in(block.text());
    const Key key{word.entry, word.piece, code_of(surface), traits_of(block, word)};
    Slot* slot = &find(key, surface);
    if (slot->key.surface_code == 0) {
      new_items_.clear();
      new_word_begin_ = word.begin;
      make_room();
      make();
      slot = &insert(key, surface);
    }
    return {slot->item_count == 1 ? &slot->only_item : items_.data() + slot->first_item,
            slot->item_count};
  }

  void add(const Term& term);

  Term term_of(Item& item, const Morpheme& word) const {
    return {{texts_.data() + item.text_offset, item.text_size},
            item.kind,
            word.begin + item.begin,
            word.begin + item.end,
            item.word_class,
            &item.memo};
  }

 private:
  /// So many characters fit in a `surface_code`. Of a longer surface it is a hash.
  static constexpr std::size_t kMostCodedChars = 3;

  struct Key {
    const Entry* entry;
    const Piece* piece;
    std::uint64_t surface_code;  // 0 in a free slot.
    std::uint64_t traits;

    bool operator==(const Key&) const = default;
  };

  struct alignas(64) Slot {
    Key key;
    std::uint32_t surface_offset;
    std::uint32_t item_count;
    union {
      Item only_item;
      std::uint32_t first_item;  // In `items_`, if there are several.
    };
  };
  static_assert(sizeof(Slot) == 64);

  static std::uint64_t code_of(std::u32string_view surface) {
    std::uint64_t code = 0;
    for (const char32_t c : surface) code = std::rotl(code, 21) ^ c;
    return code | std::uint64_t{1} << 63;
  }

  static std::uint64_t traits_of(const AnalyzedBlock& block, const Morpheme& word) {
    const bool is_in_doubt = block.stretches[0].language == Language::automatic;
    return std::uint64_t{word.end - word.begin} << 40 | std::uint64_t{word.tag} << 24 |
           static_cast<std::uint64_t>(word.word_class) << 16 |
           static_cast<std::uint64_t>(word.origin) << 8 |
           static_cast<std::uint64_t>(word.language) << 2 | (word.has_newer_parts ? 2U : 0U) |
           (is_in_doubt ? 1U : 0U);
  }

  static std::size_t home_of(const Piece* piece, std::uint64_t surface_code) {
    constexpr std::uint64_t kGoldenRatio = 0x9E37'79B9'7F4A'7C15;
    const std::uint64_t mixed = surface_code * kGoldenRatio >> 20;
    return (mixed + reinterpret_cast<std::uintptr_t>(piece)) * kGoldenRatio >> 40;
  }

  Slot& slot_at(std::size_t index) const { return slots_.get()[index & (slot_count_ - 1)]; }

  /// The word's slot, or the free one that it would get.
  Slot& find(const Key& key, std::u32string_view surface) const {
    for (std::size_t at = home_of(key.piece, key.surface_code);; ++at) {
      Slot& slot = slot_at(at);
      if (slot.key.surface_code == 0) return slot;
      if (slot.key == key &&
          (surface.size() <= kMostCodedChars ||
           std::u32string_view(&surfaces_[slot.surface_offset], surface.size()) == surface)) {
        return slot;
      }
    }
  }

  void make_room();
  void start_again(std::size_t slot_count);
  Slot& insert(const Key& key, std::u32string_view surface);

  Allocation<Slot> slots_;
  std::size_t slot_count_ = 0;
  std::size_t word_count_ = 0;
  std::vector<Item> items_;
  std::string texts_;
  std::u32string surfaces_;
  std::vector<Item> new_items_;
  std::uint32_t new_word_begin_ = 0;
};

}  // namespace hanwa
