// Makes as much text as is wanted, in the manner of a sample but with no record repeated.
#include <hanwa/error.h>

#include <fstream>
#include <random>
#include <unordered_map>
#include <unordered_set>

#include "bench/benchmarks.h"
#include "json_writer.h"
#include "lexicon/hash.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

/// Copies one to eight characters of the sample, then jumps to another place that follows the same
/// three characters. Its words are nearly all the sample's, apart from numbers and long names.
class CharacterModel {
 public:
  static constexpr std::uint32_t kOrder = 3;

  explicit CharacterModel(const std::vector<std::u32string>& lines) {
    std::u32string sample;
    for (const std::u32string& line : lines) {
      line_starts_.push_back(static_cast<std::uint32_t>(sample.size()) + kOrder);
      sample.append(kOrder, U'\n').append(line);
    }
    if (lines.empty()) throw Error("the sample has no text");
    sample += U'\n';
    line_starts_.push_back(static_cast<std::uint32_t>(sample.size()));
    std::unordered_map<std::u32string_view, std::vector<std::uint32_t>> places_by_context;
    for (std::uint32_t at = 0; at < sample.size(); ++at) {
      places_.push_back({sample[at], at});
      if (at < kOrder) continue;
      // Each place joins a random cycle through the places of its context.
      auto& alike = places_by_context[std::u32string_view(sample).substr(at - kOrder, kOrder)];
      if (!alike.empty()) std::swap(places_[at].jump, places_[alike[below(alike.size())]].jump);
      alike.push_back(at);
    }
  }

  void append_line(std::string& out) {
    // Within a long ㅋㅋㅋ every jump may lead back, so a line ends after as many jumps as the
    // sample's line at whose start it began has characters.
    const std::size_t line = below(line_starts_.size() - 1);
    std::uint32_t at = line_starts_[line];
    for (std::size_t jumps = line_starts_[line + 1] - at; jumps > 0 && places_[at].letter != U'\n';
         --jumps, at = places_[at].jump) {
      for (std::size_t left = 1 + below(8); left > 0 && places_[at].letter != U'\n'; --left)
        append_utf8(out, places_[at++].letter);
    }
  }

 private:
  struct Place {
    char32_t letter;
    std::uint32_t jump;
  };

  std::size_t below(std::size_t limit) { return random_() % limit; }

  std::vector<Place> places_;
  std::vector<std::uint32_t> line_starts_;
  std::mt19937_64 random_{1};
};

}  // namespace

void generate_records(const Arguments& sample_megabytes_and_output) {
  // Shorter lines would often be those of the sample, so several make one record.
  constexpr std::size_t kLeastTextBytes = 200;
  CharacterModel model(read_lines(sample_megabytes_and_output[0]));
  const double wanted_bytes = std::stod(sample_megabytes_and_output[1]) * 1e6;
  std::ofstream file(sample_megabytes_and_output[2]);
  std::string text;
  std::string record;
  std::unordered_set<std::uint64_t> seen;
  std::size_t repeat_count = 0;
  for (std::size_t id = 0, total = 0; static_cast<double>(total) < wanted_bytes; ++id) {
    text.clear();
    while (text.size() < kLeastTextBytes) {
      if (!text.empty()) text += ' ';
      model.append_line(text);
    }
    if (!seen.insert(hash_bytes(text)).second) {
      if (++repeat_count > seen.size()) throw Error("the sample is too small to give new text");
      continue;
    }
    total += text.size();
    record.clear();
    config::JsonWriter json(record);
    json.object([&] {
      json.key("id").string(std::to_string(id));
      json.key("text").string(text);
    });
    file << record << '\n';
  }
  if (!file.flush()) throw Error(sample_megabytes_and_output[2] + ": cannot write it");
}

}  // namespace hanwa::bench
