// The benchmarks that give the figures in docs/. Each prints a few lines.
#pragma once

#include <hanwa/options.h>

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

namespace hanwa::bench {

using Arguments = std::vector<std::string>;

void time_segmenting(const Arguments& language_and_texts);
void time_stages(const Arguments& language_and_text);
void index_ngrams(const Arguments& database_and_text);
void index_with_generator(const Arguments& language_database_and_text);
void generate_records(const Arguments& sample_megabytes_and_output);
void time_queries(const Arguments& language_text_and_questions);
void count_mach_steps(const Arguments& text);
void compare_automaton(const Arguments& text);
void compare_verb_forms(const Arguments& source_and_text);
void time_candidates(const Arguments& text);
void compare_methods(const Arguments& corpus);
void measure_invariant(const Arguments& language_and_corpus);

inline Language language_named(const std::string& code) {
  return code == "ko" ? Language::korean : Language::japanese;
}

/// Normalised lines.
std::vector<std::u32string> read_lines(const std::string& path);

/// A path for a temporary file.
std::string temporary_path(const std::string& name);

template <class Work>
double seconds_for(Work&& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double ratio(auto part, auto whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

}  // namespace hanwa::bench
