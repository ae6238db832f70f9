// The counts that the MACH paper reports, and what the fast search's cache is worth.
#include "korean/mach.h"

#include "bench/benchmarks.h"
#include "korean/finder.h"
#include "segment/languages.h"

namespace hanwa::bench {
namespace {

void print_mach_counts(const std::vector<std::u32string>& lines) {
  const Lexicon lexicon(require_dictionary({}, Language::korean));
  korean::WordLookup lookup(lexicon, Folding({}), Vocabulary::tuned);
  std::size_t eojeols = 0;
  std::size_t analysed = 0;
  std::size_t lookups = 0;
  std::size_t calls = 0;
  for (const std::u32string& line : lines) {
    lookup.load_and_encode(line);
    for (std::uint32_t begin = 0, end = 0; begin < line.size(); begin = ++end) {
      while (end < line.size() && !is_space(line[end])) ++end;
      if (begin == end) continue;
      const korean::Mach mach(lookup, begin, end);
      ++eojeols;
      if (!mach.analyses().empty()) ++analysed;
      lookups += mach.lookup_count();
      calls += mach.call_count();
    }
  }
  std::printf(
      "MACH analyses %.1f%% of %zu eojeols; over all, each takes %.2f look-ups and %.2f calls\n",
      100 * ratio(analysed, eojeols), eojeols, ratio(lookups, eojeols), ratio(calls, eojeols));
}

void print_cache_gain(const std::vector<std::u32string>& lines) {
  std::vector<Word> path;
  const auto time = [&](korean::Finder& finder) {
    return seconds_for([&] {
      for (const std::u32string& line : lines) finder.best_path(line, path);
    });
  };
  korean::Finder plain(require_dictionary({}, Language::korean), Folding({}), Vocabulary::tuned);
  korean::Finder cached(require_dictionary({}, Language::korean), Folding({}), Vocabulary::tuned);
  plain.search().set_caching(false);
  const double gain = time(plain) / time(cached);
  const double missed = ratio(cached.search().searched_count(), plain.search().searched_count());
  std::printf("the cache answers %.1f%%, and makes the fast search %.2f times as fast\n",
              100 - 100 * missed, gain);
}

}  // namespace

void count_mach_steps(const Arguments& text) {
  const std::vector<std::u32string> lines = read_lines(text[0]);
  print_mach_counts(lines);
  print_cache_gain(lines);
}

}  // namespace hanwa::bench
