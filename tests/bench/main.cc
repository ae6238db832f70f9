// Runs the benchmark that is named on the command line.
#include <unistd.h>

#include <array>
#include <filesystem>

#include "bench/benchmarks.h"
#include "lexicon/mapped_file.h"
#include "text/fields.h"
#include "text/normalizer.h"

namespace hanwa::bench {

std::vector<std::u32string> read_lines(const std::string& path) {
  const MappedFile file(path);
  Normalizer normalizer({});
  std::vector<std::u32string> lines;
  for (const std::string_view line : split_lines(file.bytes())) {
    if (!line.empty()) lines.emplace_back(normalizer.normalize(line));
  }
  return lines;
}

std::string temporary_path(const std::string& name) {
  return (std::filesystem::temp_directory_path() /
          ("hanwa-bench-" + std::to_string(getpid()) + "-" + name))
      .string();
}

struct Benchmark {
  std::string_view usage;
  void (*run)(const Arguments&);
};

constexpr auto kBenchmarks = std::to_array<Benchmark>({
    {"segment ko|ja WARM-UP TEXT", time_segmenting},
    {"stages ko|ja TEXT", time_stages},
    {"ngrams NEW-DB TEXT", index_ngrams},
    {"generator ko|ja NEW-DB TEXT", index_with_generator},
    {"generate TEXT MEGABYTES NEW-JSONL", generate_records},
    {"queries ko|ja TEXT QUESTIONS-JSONL", time_queries},
    {"mach KOREAN-TEXT", count_mach_steps},
    {"automaton JAPANESE-TEXT", compare_automaton},
    {"verbs IPADIC-FOLDER JAPANESE-TEXT", compare_verb_forms},
    {"candidates JAPANESE-TEXT", time_candidates},
    {"methods TAGGED-CORPUS", compare_methods},
    {"invariant ko|ja TEXT", measure_invariant},
});

}  // namespace hanwa::bench

int main(int argc, char** argv) try {
  const hanwa::bench::Arguments arguments(argv + 1, argv + argc);
  for (const auto& [usage, run] : hanwa::bench::kBenchmarks) {
    const std::vector<std::string_view> words = hanwa::split_words(usage);
    if (words.size() != arguments.size() || words[0] != arguments[0]) continue;
    run({arguments.begin() + 1, arguments.end()});
    return 0;
  }
  for (const auto& [usage, run] : hanwa::bench::kBenchmarks)
    std::fprintf(stderr, "usage: hanwa_bench %s\n", std::string(usage).c_str());
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hanwa_bench: %s\n", error.what());
  return 1;
}
