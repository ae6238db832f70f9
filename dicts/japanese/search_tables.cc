// The tables that make the Japanese search fast: the automaton, and the bounds for pruning.
#include "japanese/search_tables.h"

#include "pack/double_array.h"

namespace hanwa::dicts {

using japanese::kAdvantageSide;

void write_automaton(std::span<const std::u32string> keys,
                     std::span<const japanese::EntryRange> ranges, FileWriter& writer) {
  const DoubleArray trie(keys);
  std::vector<japanese::State> states;
  for (const DoubleArray::Unit& unit : trie.units) states.push_back({unit.base, unit.check, 0, 0});
  const auto child = [&](std::uint32_t state, std::uint32_t code) {
    const std::uint32_t slot = states[state].base + code;
    return slot < states.size() && states[slot].check == state ? slot : 0;
  };

  std::vector<japanese::Key> stored_keys(1);
  for (const std::uint32_t index : std::span(trie.units_by_depth).subspan(1)) {
    japanese::State& state = states[index];
    const std::uint32_t code = index - states[state.check].base;
    for (std::uint32_t suffix = state.check; suffix != 0 && state.fail == 0;) {
      suffix = states[suffix].fail;
      state.fail = child(suffix, code);
    }
    state.longest_key = states[state.fail].longest_key;
    if (const std::uint32_t key = trie.units[index].key; key != DoubleArray::kNone) {
      stored_keys.push_back({ranges[key], state.longest_key});
      state.longest_key = static_cast<std::uint32_t>(stored_keys.size() - 1);
    }
  }
  writer.set(Section::char_codes, trie.char_codes);
  writer.set(Section::states, states);
  writer.set(Section::keys, stored_keys);
}

std::vector<std::int16_t> advantages_of(const Matrix& matrix) {
  const std::size_t id_count = std::min<std::size_t>(matrix.right_id_count, kAdvantageSide - 1);
  std::vector<std::int16_t> advantages(std::size_t{kAdvantageSide} * kAdvantageSide,
                                       japanese::kUnboundedAdvantage);
  std::vector<int> most(id_count);
  for (std::size_t a = 0; a < id_count; ++a) {
    std::ranges::fill(most, INT16_MIN);
    for (std::size_t left_id = 0; left_id < matrix.left_id_count; ++left_id) {
      const int cost = matrix.cost(a, left_id);
      for (std::size_t b = 0; b < id_count; ++b) {
        most[b] = std::max(most[b], cost - matrix.cost(b, left_id));
      }
    }
    std::ranges::transform(most, &advantages[a * kAdvantageSide], to_cost);
  }
  return advantages;
}

}  // namespace hanwa::dicts
