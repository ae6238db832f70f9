// The character-wise double-array Aho-Corasick machine over all dictionary keys.
#pragma once

#include "japanese/format.h"
#include "lexicon/dictionary.h"
#include "lexicon/draft.h"

namespace hanwa::japanese {

class Automaton {
 public:
  static constexpr std::uint32_t kRoot = 0;

  explicit Automaton(const Dictionary& dictionary)
      : states_(dictionary.table<State>(Section::states)),
        keys_(dictionary.table<Key>(Section::keys)) {}

  /// The goto function alone, as in a plain trie; the root if there is no such child.
  std::uint32_t child(std::uint32_t state, std::uint16_t code) const {
    const std::uint32_t slot = states_[state].base + code;
    return slot < states_.size() && states_[slot].check == state ? slot : kRoot;
  }

  std::uint32_t fail(std::uint32_t state) const { return states_[state].fail; }

  std::uint32_t next(std::uint32_t state, std::uint16_t code) const {
    if (code == 0) return kRoot;
    for (std::size_t failures = 0; failures <= kMaxKeyChars; ++failures) {
      const std::uint32_t found = child(state, code);
      if (found != kRoot || state == kRoot) return found;
      state = fail(state);
    }
    throw_inconsistent_dictionary();
  }

  /// Starts to fetch the state after two characters. Unlike `next`, it waits for no earlier state,
  /// so the cache misses of a whole text overlap.
  void prefetch_pair(std::uint16_t first, std::uint16_t second) const {
    const std::size_t last = states_.size() - 1;
    const State& state = states_[std::min<std::size_t>(states_[kRoot].base + first, last)];
    __builtin_prefetch(&states_[std::min<std::size_t>(state.base + second, last)]);
  }

  void prefetch_keys(std::uint32_t state) const {
    __builtin_prefetch(&keys_[states_[state].longest_key]);
  }

  /// Calls `visit` with each key that ends in `state`, longest first. `chars_read` bounds them.
  template <class Visit>
  void for_each_key(std::uint32_t state, std::size_t chars_read, Visit&& visit) const {
    for (std::uint32_t index = states_[state].longest_key; index != 0;) {
      const Key& key = keys_[index];
      if (key.entries.char_count - 1U >= chars_read) throw_inconsistent_dictionary();
      visit(key);
      chars_read = key.entries.char_count - 1U;
      index = key.next_shorter;
    }
  }

 private:
  Table<State> states_;
  Table<Key> keys_;
};

}  // namespace hanwa::japanese
