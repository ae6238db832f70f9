// The counts that the MACH paper reports, and what the cache is worth.
#include "bench/benchmarks.h"
#include "korean/finder.h"
#include "lexicon/catalog.h"

namespace hanwa::bench {

void count_mach_steps(const Arguments& text) {
  std::vector<std::u32string> lines = read_lines(text[0]);
  std::vector<Word> path;
  const auto analyze_all = [&](korean::Finder& finder) {
    return seconds_for([&] {
      for (const std::u32string& line : lines) finder.best_path(line, path);
    });
  };
  korean::Finder plain(require_dictionary({}, Language::korean), Folder({}), Vocabulary::tuned);
  korean::Finder cached(require_dictionary({}, Language::korean), Folder({}), Vocabulary::tuned);
  plain.search().set_caching(false);
  const double gain = analyze_all(plain) / analyze_all(cached);
  const korean::BeamSearch::Counts counts = plain.search().counts();
  std::printf(
      "%.1f%% of eojeols take the strict pass, with %.2f look-ups and %.2f calls; %.1f%% take the "
      "fallback\n",
      100 * ratio(counts.strict_passes, counts.eojeols),
      ratio(counts.lookups, counts.strict_passes), ratio(counts.calls, counts.strict_passes),
      100 * ratio(counts.fallbacks, counts.eojeols));
  std::printf("the cache answers %.1f%%, and makes the search %.2f times as fast\n",
              100 - 100 * ratio(cached.search().counts().eojeols, counts.eojeols), gain);
}

}  // namespace hanwa::bench
