// Google Benchmark cases for each stage of analysis. Each reads the text once, with its own state.
#include <benchmark/benchmark.h>

#include "bench/benchmarks.h"
#include "japanese/finder.h"
#include "korean/finder.h"
#include "segment/languages.h"
#include "terms/term_maker.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

struct Line {
  std::string bytes;
  std::u32string chars;
};

/// `make()` returns the work for a line. Threads share the lines out.
template <class Make>
benchmark::internal::Benchmark* add_stage(const char* name, const std::vector<Line>& lines,
                                          Make make) {
  const auto run = [&lines, make](benchmark::State& state) {
    auto work = make();
    std::size_t byte_count = 0;
    while (state.KeepRunning()) {
      for (auto i = static_cast<std::size_t>(state.thread_index()); i < lines.size();
           i += static_cast<std::size_t>(state.threads())) {
        work(lines[i]);
        byte_count += lines[i].bytes.size();
      }
    }
    state.SetBytesProcessed(static_cast<std::int64_t>(byte_count));
  };
  return benchmark::RegisterBenchmark(name, run)->Iterations(1)->UseRealTime()->Unit(
      benchmark::kMillisecond);
}

auto best_path_by(std::shared_ptr<WordFinder> finder) {
  return [finder = std::move(finder), path = std::vector<Word>()](const Line& line) mutable {
    finder->best_path(line.chars, path);
  };
}

void add_korean_stages(const std::vector<Line>& lines) {
  for (const bool is_caching : {false, true}) {
    add_stage(is_caching ? "best path, cache on" : "best path, cache off", lines, [is_caching] {
      auto finder = std::make_shared<korean::Finder>(require_dictionary({}, Language::korean),
                                                     Folding({}), Vocabulary::tuned);
      finder->search().set_caching(is_caching);
      return best_path_by(finder);
    });
  }
}

void add_japanese_stages(const std::vector<Line>& lines) {
  add_stage("look-up", lines, [] {
    auto lexicon = std::make_shared<Lexicon>(require_dictionary({}, Language::japanese));
    return [lexicon, lookup = japanese::WordLookup(*lexicon, Folding({}), Vocabulary::tuned)](
               const Line& line) mutable { lookup.scan(line.chars); };
  });
  add_stage("look-up and best path", lines,
            [] { return best_path_by(make_finder({}, Language::japanese, Vocabulary::tuned)); });
}

}  // namespace

void time_stages(const Arguments& language_and_text) {
  const Options options{.language = language_named(language_and_text[0])};
  std::vector<Line> lines;
  for (std::u32string& chars : read_lines(language_and_text[1]))
    lines.push_back({to_utf8(chars), std::move(chars)});

  add_stage("normalising", lines, [] {
    return [normalizer = Normalizer({})](const Line& line) mutable {
      normalizer.normalize(line.bytes);
    };
  });
  options.language == Language::korean ? add_korean_stages(lines) : add_japanese_stages(lines);
  add_stage("text to morphemes", lines,
            [&] {
              return [segmenter = Segmenter(options),
                      block = AnalyzedBlock()](const Line& line) mutable {
                block = segmenter.analyze({line.bytes}, std::move(block));
              };
            })
      ->Threads(1)
      ->Threads(2);
  add_stage("text to terms", lines, [&] {
    return [maker = std::make_shared<TermMaker>(options)](const Line& line) {
      maker->add_block(line.bytes, [](const Term&) {});
    };
  });
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace hanwa::bench
