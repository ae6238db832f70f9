// Reads the keys back out of the automaton.
#pragma once

#include <vector>

#include "japanese/format.h"
#include "lexicon/draft.h"

namespace hanwa::japanese {

/// Calls `visit(codes, state)` for each state, with the codes from it up to the root.
template <class Visit>
void for_each_trie_path(const Table<State>& states, Visit&& visit) {
  std::vector<std::uint16_t> codes;
  for (std::uint32_t index = 1; index < states.size(); ++index) {
    if (states[index].check >= states.size()) continue;  // A free unit.
    codes.clear();
    for (std::uint32_t child = index; child != 0; child = states[child].check) {
      codes.push_back(static_cast<std::uint16_t>(child - states[states[child].check].base));
      if (codes.size() > kMaxKeyChars || codes.back() == 0) throw_inconsistent_dictionary();
    }
    visit(codes, states[index]);
  }
}

}  // namespace hanwa::japanese
