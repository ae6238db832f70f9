// The character-wise double-array Aho-Corasick machine over all dictionary keys.
#pragma once

#include <iterator>

#include "japanese/format.h"
#include "lexicon/dictionary.h"
#include "lexicon/draft.h"

namespace hanwa::japanese {

/// A key and its suffixes that are keys too, as a range.
class KeyChain {
 public:
  KeyChain(const Table<Key>& keys, const Key& longest, std::size_t chars_read)
      : keys_(&keys), key_(&longest) {
    if (key_->entries.char_count > chars_read) throw_inconsistent_dictionary();
  }

  KeyChain begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }

  const Key& operator*() const { return *key_; }
  bool operator==(std::default_sentinel_t /*end*/) const { return key_->entries.char_count == 0; }
  void operator++() {
    const Key& shorter = (*keys_)[key_->next_shorter];
    if (shorter.entries.char_count >= key_->entries.char_count) throw_inconsistent_dictionary();
    key_ = &shorter;
  }

 private:
  const Table<Key>* keys_;
  const Key* key_;
};

/// Its user sees to the checksums: see `Dictionary::needs_spot_checks`.
class Automaton {
 public:
  static constexpr std::uint32_t kRoot = 0;

  explicit Automaton(const Dictionary& dictionary)
      : states_(dictionary.unchecked_table<State>(Section::states)),
        keys_(dictionary.unchecked_table<Key>(Section::keys)),
        last_state_(static_cast<std::uint32_t>(states_.size() - 1)) {
    if (states_.size() == 0) throw_inconsistent_dictionary();
  }

  const State& state_at(std::uint32_t slot) const { return states_[slot]; }

  /// Where the child for `code` would be. `state` must have come from this machine.
  std::uint32_t slot_of(std::uint32_t state, std::uint16_t code) const {
    return std::min(states_.all()[state].base + code, last_state_);
  }

  bool is_child(std::uint32_t state, std::uint32_t slot) const {
    return states_.all()[slot].check == state;
  }

  /// The goto function alone, as in a plain trie; the root if there is no such child.
  std::uint32_t child(std::uint32_t state, std::uint16_t code) const {
    const std::uint32_t slot = slot_of(state, code);
    return slot * static_cast<std::uint32_t>(is_child(state, slot));
  }

  std::uint32_t fail(std::uint32_t state) const {
    return std::min(states_.all()[state].fail, last_state_);
  }

  std::uint32_t next(std::uint32_t state, std::uint16_t code) const {
    for (std::size_t failures = 0; failures <= kMaxKeyChars; ++failures) {
      const std::uint32_t found = child(state, code);
      if (found != kRoot || state == kRoot) return found;
      state = fail(state);
    }
    throw_inconsistent_dictionary();
  }

  void prefetch(std::uint32_t slot) const { __builtin_prefetch(&states_.all()[slot]); }

  void prefetch_key(std::uint32_t index) const { prefetch_item(keys_.all(), index); }

  /// Its `char_count` is 0 if no key ends in `state`.
  const Key& longest_key(std::uint32_t state) const {
    return keys_[states_.all()[state].longest_key];
  }

  const Key& next_shorter(const Key& key) const { return keys_[key.next_shorter]; }

  /// `longest` and each key that is a suffix of it. `chars_read` bounds their lengths.
  KeyChain keys_from(const Key& longest, std::size_t chars_read) const {
    return {keys_, longest, chars_read};
  }

 private:
  Table<State> states_;
  Table<Key> keys_;
  std::uint32_t last_state_;
};

}  // namespace hanwa::japanese
