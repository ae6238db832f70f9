// How the time for OCR candidates grows with their number.
#include <hanwa/analyzer.h>

#include <random>

#include "bench/benchmarks.h"
#include "ocr/extraction_machine.h"
#include "segment/morphology.h"
#include "text/utf8.h"

namespace hanwa::bench {

namespace {

ocr::CodeRows rows_of(const CandidateText& candidates, const Lexicon& lexicon) {
  ocr::CodeRows rows(candidates.front().size(), candidates.size());
  for (std::size_t at = 0; at < rows.size(); ++at) {
    for (std::size_t row = 0; row < rows.row_count(); ++row) {
      const std::uint16_t code = lexicon.code_of(to_utf32(candidates[at][row].text).at(0));
      if (code != 0) rows.at(row, at) = code;
    }
  }
  return rows;
}

}  // namespace

void time_candidates(const Arguments& text) {
  constexpr std::size_t kChars = 20000;
  std::u32string chars;
  for (const std::u32string& line : read_lines(text[0])) chars += line;
  std::mt19937 random(1);
  Analyzer analyzer;
  analyzer.choose({{{"あ"}, {"お"}}});  // Builds the machine.
  const std::unique_ptr<WordFinder> finder = make_finder({}, Language::japanese, Vocabulary::tuned);
  const ocr::ExtractionMachine machine(*finder);
  for (const std::size_t count : {1U, 3U, 10U}) {
    // Wrong candidates are drawn from the text, so that they start as many words as real ones do.
    CandidateText candidates;
    for (const char32_t c : chars.substr(0, kChars)) {
      std::vector<CharCandidate>& position =
          candidates.emplace_back(1, CharCandidate{to_utf8({&c, 1}), 0.9});
      while (position.size() < count)
        position.push_back({to_utf8(chars.substr(random() % chars.size(), 1))});
    }
    const ocr::CodeRows rows = rows_of(candidates, finder->lexicon());
    std::size_t keys = 0;
    const double extracting =
        seconds_for([&] { machine.extract(rows, [&](auto&&... /*key*/) { ++keys; }); });
    const double choosing = seconds_for([&] { analyzer.choose(candidates); });
    std::printf(
        "%zu candidates, for each position: %.1f keys extracted in %.1f us; %.1f us in all\n",
        count, ratio(keys, rows.size()), 1e6 * ratio(extracting, rows.size()),
        1e6 * ratio(choosing, rows.size()));
  }
}

}  // namespace hanwa::bench
