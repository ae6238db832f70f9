// Hisamitsu and Nitta's comparison of three ways to store verbs.
#include <map>

#include "bench/benchmarks.h"
#include "compiler.h"
#include "segment/morphology.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

/// By line and start.
using Verbs = std::map<std::pair<std::size_t, std::uint32_t>, std::u32string>;

Verbs verbs_in(const std::vector<std::u32string>& lines, Morphology& morphology) {
  Verbs verbs;
  std::vector<Morpheme> morphemes;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    morphemes.clear();
    morphology.expand(lines[line], 0, morphology.best_path(lines[line]), morphemes);
    for (const Morpheme& word : morphemes) {
      if (word.word_class == WordClass::verb)
        verbs[{line, word.begin}] = to_utf32(morphology.base_or_surface_of(lines[line], word));
    }
  }
  return verbs;
}

/// The paper's three counts. A partial path ends in a word that some allowed connection reaches.
void print_lattice_counts(std::span<const std::u32string> lines, Morphology& morphology) {
  std::size_t chars = 0;
  std::size_t nodes = 0;
  std::size_t tests = 0;
  std::size_t partial_paths = 0;
  for (const std::u32string& line : lines) {
    const Lattice lattice = morphology.lattice_of(line);
    std::vector<bool> is_reached;
    for (const Word& word : lattice.words()) {
      bool connects = lattice.is_first(word);
      for (const std::uint32_t left : lattice.predecessors(word)) {
        if (!is_reached[left]) continue;
        ++tests;
        connects |= morphology.finder().connection_cost(&lattice.words()[left], &word) < INT16_MAX;
      }
      is_reached.push_back(connects);
    }
    chars += line.size();
    nodes += is_reached.size();
    partial_paths +=
        static_cast<std::size_t>(std::count(is_reached.begin(), is_reached.end(), true));
  }
  std::printf("  per character: %.2f nodes, %.1f connection tests, %.2f partial paths\n",
              ratio(nodes, chars), ratio(tests, chars), ratio(partial_paths, chars));
}

}  // namespace

void compare_verb_forms(const Arguments& source_and_text) {
  constexpr std::size_t kCountedLines = 3000;
  const std::vector<std::u32string> lines = read_lines(source_and_text[1]);
  Verbs expected;
  double expanded_seconds = 0;
  using enum dicts::VerbForms;
  for (const auto& [name, forms] :
       {std::pair("expanded", expanded), {"endings", endings}, {"affixes", affixes}}) {
    Options options;
    options.japanese.dictionary = temporary_path(name);
    dicts::build_dictionary(
        {.source = source_and_text[0], .output = options.japanese.dictionary, .verbs = forms});
    Morphology morphology(options, Language::japanese, Vocabulary::tuned);
    std::filesystem::remove(options.japanese.dictionary);

    const Verbs found = verbs_in(lines, morphology);
    const double seconds = seconds_for([&] {
      for (const std::u32string& line : lines) morphology.best_path(line);
    });
    if (forms == expanded) std::tie(expected, expanded_seconds) = std::tie(found, seconds);
    const auto unchanged = std::ranges::count_if(expected, [&](const auto& verb) {
      return found.contains(verb.first) && found.at(verb.first) == verb.second;
    });
    std::printf("%s: %u entries, %.2f%% of %zu verbs unchanged, %.2f of the time\n", name,
                morphology.lexicon().dictionary().header().listed_entry_count,
                100 * ratio(unchanged, expected.size()), expected.size(),
                seconds / expanded_seconds);
    print_lattice_counts(std::span(lines).first(std::min(lines.size(), kCountedLines)), morphology);
  }
}

}  // namespace hanwa::bench
