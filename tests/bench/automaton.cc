// Ando et al.'s comparison: the Aho-Corasick machine against a plain trie, and candidates checked.
#include "bench/benchmarks.h"
#include "japanese/finder.h"
#include "segment/languages.h"

namespace hanwa::bench {
namespace {

using japanese::Automaton;
using Codes = std::vector<std::uint16_t>;

struct LookupCounts {
  std::size_t transitions = 0;
  std::size_t keys = 0;
};

void look_up_by_trie(const Automaton& automaton, const Table<japanese::State>& states,
                     const Table<japanese::Key>& keys, const Codes& codes, LookupCounts& counts) {
  for (std::size_t begin = 0; begin < codes.size(); ++begin) {
    std::uint32_t state = Automaton::kRoot;
    for (std::size_t at = begin; at < codes.size(); ++at) {
      ++counts.transitions;
      if ((state = automaton.child(state, codes[at])) == Automaton::kRoot) break;
      counts.keys += keys[states[state].longest_key].entries.char_count == at + 1 - begin ? 1 : 0;
    }
  }
}

/// A failure counts as a transition too.
void look_up_by_automaton(const Automaton& automaton, const Codes& codes, LookupCounts& counts) {
  std::uint32_t state = Automaton::kRoot;
  for (std::size_t at = 0; at < codes.size(); ++at) {
    for (; state != Automaton::kRoot && automaton.child(state, codes[at]) == Automaton::kRoot;
         state = automaton.fail(state))
      ++counts.transitions;
    ++counts.transitions;
    state = automaton.child(state, codes[at]);
    for ([[maybe_unused]] const japanese::Key& key :
         automaton.keys_from(automaton.longest_key(state), at + 1))
      ++counts.keys;
  }
}

void compare_lookups(const Lexicon& lexicon, const std::vector<std::u32string>& lines) {
  const Automaton automaton(lexicon.dictionary());
  const auto states = lexicon.dictionary().table<japanese::State>(Section::states);
  const auto keys = lexicon.dictionary().table<japanese::Key>(Section::keys);
  std::vector<Codes> texts;
  for (const std::u32string& line : lines) {
    std::ranges::transform(line, std::back_inserter(texts.emplace_back()),
                           [&](char32_t c) { return lexicon.code_of(c); });
  }
  LookupCounts trie;
  LookupCounts machine;
  const double trie_seconds = seconds_for([&] {
    for (const Codes& codes : texts) look_up_by_trie(automaton, states, keys, codes, trie);
  });
  const double machine_seconds = seconds_for([&] {
    for (const Codes& codes : texts) look_up_by_automaton(automaton, codes, machine);
  });
  std::printf("automaton against trie: %+.1f%% transitions, %+.1f%% time, for %zu and %zu keys\n",
              100 * ratio(machine.transitions, trie.transitions) - 100,
              100 * machine_seconds / trie_seconds - 100, machine.keys, trie.keys);
}

struct SearchCounts {
  std::size_t candidates = 0;
  std::size_t connections = 0;
};

/// Counts what the last search checked, and what one without any pruning would have.
void count_checks(japanese::WordLookup& lookup, const japanese::Viterbi& viterbi,
                  std::uint32_t size, SearchCounts& pruned, SearchCounts& all) {
  std::vector<std::size_t> node_counts(size + 1);
  node_counts[0] = 1;
  const auto add = [&](const japanese::Match& match, std::uint32_t end) {
    if (node_counts[match.begin] == 0) return;
    const std::size_t checked =
        match.entry_count - static_cast<std::size_t>(std::popcount(match.unconnectable));
    pruned.candidates += checked;
    pruned.connections += checked * viterbi.nodes_before(match.begin).size();
    all.candidates += match.entry_count;
    all.connections += match.entry_count * node_counts[match.begin];
    node_counts[end] += match.entry_count;
  };
  for (std::uint32_t at = 0; at < size; ++at) {
    if (lookup.is_gap_at(at)) node_counts[at + 1] += node_counts[at];
    japanese::for_each_bit(
        lookup.may_start_unknown_at(at) ? lookup.unknown_lengths_at(at) : 0,
        [&](std::uint32_t length) { add(lookup.unknown_words_at(at), at + length); });
    lookup.for_each_match(at + 1, [&](const japanese::Match& match) { add(match, at + 1); });
  }
}

}  // namespace

void compare_automaton(const Arguments& text) {
  const std::vector<std::u32string> lines = read_lines(text[0]);
  const Lexicon lexicon(require_dictionary({}, Language::japanese));
  compare_lookups(lexicon, lines);

  japanese::WordLookup lookup(lexicon, Folding({}), Vocabulary::tuned);
  japanese::Viterbi viterbi(lexicon);
  SearchCounts pruned;
  SearchCounts all;
  std::vector<Word> path;
  for (const std::u32string& line : lines) {
    const auto size = static_cast<std::uint32_t>(line.size());
    lookup.scan(line);
    viterbi.search(lookup, size, path);
    count_checks(lookup, viterbi, size, pruned, all);
  }
  std::printf(
      "unconnection candidates: %+.1f%% candidates checked; with pruning at run time too, %+.1f%% "
      "connections\n",
      100 * ratio(pruned.candidates, all.candidates) - 100,
      100 * ratio(pruned.connections, all.connections) - 100);
}

}  // namespace hanwa::bench
