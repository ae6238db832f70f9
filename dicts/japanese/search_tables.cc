// The tables that make the Japanese search fast: the automaton, and the bounds for pruning.
#include "japanese/search_tables.h"

#include <numeric>
#include <utility>

#include "pack/double_array.h"

namespace hanwa::dicts {

using japanese::kAdvantageSide;

namespace {

/// Puts the keys in the order of their entries, which is that of falling use.
void sort_as_entries(std::vector<japanese::Key>& keys, std::vector<japanese::State>& states) {
  std::vector<std::uint32_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t i) { return keys[i].entries.first; });
  std::vector<std::uint32_t> places(keys.size());
  std::vector<japanese::Key> sorted;
  for (const std::uint32_t i : order) {
    places[i] = static_cast<std::uint32_t>(sorted.size());
    sorted.push_back(keys[i]);
  }
  for (japanese::Key& key : sorted) key.next_shorter = places[key.next_shorter];
  for (japanese::State& state : states) state.longest_key = places[state.longest_key];
  keys = std::move(sorted);
}

}  // namespace

void write_automaton(std::span<const std::u32string> keys, std::span<const std::uint64_t> uses,
                     std::span<const japanese::EntryRange> ranges, const Unconnection& unconnection,
                     FileWriter& writer) {
  const DoubleArray trie(keys, uses);
  std::vector<japanese::State> states;
  for (const DoubleArray::Unit& unit : trie.units) states.push_back({unit.base, unit.check, 0, 0});
  const auto child = [&](std::uint32_t state, std::uint32_t code) {
    const std::uint32_t slot = states[state].base + code;
    return slot < states.size() && states[slot].check == state ? slot : 0;
  };

  std::vector<char32_t> chars_by_code(UINT16_MAX + 1);
  for (char32_t c = 0; c < trie.char_codes.size(); ++c) chars_by_code[trie.char_codes[c]] = c;
  const auto code_of = [&](std::uint32_t state) {
    return state - states[states[state].check].base;
  };

  std::vector<japanese::Key> stored_keys(1);
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t>
      keys_in_context;  // By first entry and bits.
  std::map<std::pair<std::uint32_t, char32_t>, std::uint32_t> bits_in_context;
  // The record of a key that is a proper suffix of the path to `state`, which shows what precedes
  // it.
  const auto in_context = [&](std::uint32_t key_index, std::uint32_t state) {
    japanese::Key key = stored_keys[key_index];
    if (key.entries.listed_count < 2) return key_index;
    for (int i = 0; i < key.entries.char_count; ++i) state = states[state].check;
    const char32_t previous = chars_by_code[code_of(state)];
    const auto [bits, is_new] = bits_in_context.try_emplace({key.entries.first, previous});
    if (is_new) bits->second = unconnection.candidates_in(key.entries, previous);
    if (std::exchange(key.unconnectable, bits->second) == bits->second) return key_index;
    const auto [found, is_new_key] = keys_in_context.try_emplace(
        {key.entries.first, bits->second}, static_cast<std::uint32_t>(stored_keys.size()));
    if (is_new_key) stored_keys.push_back(key);
    return found->second;
  };

  for (const std::uint32_t index : std::span(trie.units_by_depth).subspan(1)) {
    japanese::State& state = states[index];
    for (std::uint32_t suffix = state.check; suffix != 0 && state.fail == 0;) {
      suffix = states[suffix].fail;
      state.fail = child(suffix, code_of(index));
    }
    state.longest_key = in_context(states[state.fail].longest_key, index);
    if (const std::uint32_t key = trie.units[index].key; key != DoubleArray::kNone) {
      stored_keys.push_back(
          {ranges[key], state.longest_key, unconnection.candidates_in(ranges[key], 0)});
      state.longest_key = static_cast<std::uint32_t>(stored_keys.size() - 1);
    }
  }
  sort_as_entries(stored_keys, states);
  writer.set(Section::char_codes, trie.char_codes);
  writer.set(Section::states, states);
  writer.set(Section::keys, stored_keys);
}

std::vector<std::uint16_t> advantages_of(const Matrix& matrix) {
  const std::size_t id_count = std::min<std::size_t>(matrix.right_id_count, kAdvantageSide - 1);
  std::vector<std::uint16_t> advantages(std::size_t{kAdvantageSide} * kAdvantageSide, UINT16_MAX);
  std::vector<int> most(id_count);
  for (std::size_t a = 0; a < id_count; ++a) {
    std::ranges::fill(most, 0);
    for (std::size_t left_id = 0; left_id < matrix.left_id_count; ++left_id) {
      const int cost = matrix.cost(a, left_id);
      for (std::size_t b = 0; b < id_count; ++b) {
        most[b] = std::max(most[b], cost - matrix.cost(b, left_id));
      }
    }
    std::ranges::copy(most, &advantages[a * kAdvantageSide]);
  }
  return advantages;
}

}  // namespace hanwa::dicts
