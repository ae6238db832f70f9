// The double-array trie over all Korean keys, which it spells backwards.
#pragma once

#include <algorithm>

#include "korean/format.h"
#include "lattice/word_finder.h"

namespace hanwa::korean {

/// Its user sees to the checksums: see `Dictionary::needs_spot_checks`.
class Trie {
 public:
  explicit Trie(const Dictionary& dictionary)
      : states_(dictionary.unchecked_table<State>(Section::states)), root_base_(states_[0].base) {
    dictionary.spot_check(Section::states, states_[0]);
  }

  std::uint32_t root_base() const { return root_base_; }

  /// Where the child for `code` is, of the state with `base`. It is one only if it has that code.
  const State& unit_at(std::uint32_t base, std::uint16_t code) const {
    return states_.all()[std::min<std::size_t>(base + code, states_.size() - 1)];
  }

  /// Calls `visit(codes, state)` for each key that has active entries, spelt forwards.
  template <class Visit>
  void for_each_key(Visit&& visit) const {
    std::vector<std::uint32_t> owner_by_base(states_.size());
    for (std::uint32_t i = 1; i < states_.size(); ++i)
      owner_by_base[std::min<std::size_t>(states_[i].base, states_.size() - 1)] = i;
    std::vector<std::uint16_t> codes;
    for (std::uint32_t i = 1; i < states_.size(); ++i) {
      if (states_[i].active_count == 0) continue;
      codes.clear();
      for (std::uint32_t child = i; child != 0; child = owner_by_base[child - codes.back()]) {
        codes.push_back(states_[child].code);
        if (codes.size() > kMaxKeyChars || codes.back() - 1U >= child)
          throw_inconsistent_dictionary();
      }
      visit(codes, states_[i]);
    }
  }

 private:
  Table<State> states_;
  std::uint32_t root_base_;
};

}  // namespace hanwa::korean
