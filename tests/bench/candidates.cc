// How the time for OCR candidates grows with their number.
#include <hanwa/analyzer.h>

#include <random>

#include "bench/benchmarks.h"
#include "text/utf8.h"

namespace hanwa::bench {

void time_candidates(const Arguments& text) {
  constexpr std::size_t kChars = 20000;
  std::u32string chars;
  for (const std::u32string& line : read_lines(text[0])) chars += line;
  std::mt19937 random(1);
  Analyzer analyzer;
  analyzer.choose({{{"あ"}, {"お"}}});  // Builds the machine.
  for (const std::size_t count : {1U, 3U, 10U}) {
    // Wrong candidates are drawn from the text, so that they start as many words as real ones do.
    CandidateText candidates;
    for (const char32_t c : chars.substr(0, kChars)) {
      std::vector<CharCandidate>& position =
          candidates.emplace_back(1, CharCandidate{to_utf8({&c, 1}), 0.9});
      while (position.size() < count)
        position.push_back({to_utf8(chars.substr(random() % chars.size(), 1))});
    }
    const double seconds = seconds_for([&] { analyzer.choose(candidates); });
    std::printf("%zu candidates: %.1f microseconds a position\n", count,
                1e6 * ratio(seconds, candidates.size()));
  }
}

}  // namespace hanwa::bench
