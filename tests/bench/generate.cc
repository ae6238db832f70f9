// Makes as much text as is wanted, in the manner of a sample but with no line repeated.
#include <fstream>
#include <random>
#include <unordered_map>

#include "bench/benchmarks.h"
#include "json_writer.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

/// Each character is drawn by the three before it. Where a draw leaves one word of the sample for
/// another, a new word is made, so the vocabulary keeps growing as that of real text does.
class CharacterModel {
 public:
  static constexpr std::size_t kOrder = 3;

  explicit CharacterModel(const std::vector<std::u32string>& lines) {
    for (const std::u32string& line : lines) sample_.append(kOrder, U'\n').append(line);
    sample_ += U'\n';
    std::unordered_map<std::u32string_view, std::uint32_t> numbers;
    context_at_.resize(sample_.size());
    for (std::uint32_t at = kOrder; at < sample_.size(); ++at) {
      const std::u32string_view context = std::u32string_view(sample_).substr(at - kOrder, kOrder);
      context_at_[at] = numbers.try_emplace(context, numbers.size()).first->second;
      places_.resize(numbers.size());
      places_[context_at_[at]].push_back(at);
    }
  }

  /// Drawing at every fourth character or so gives text as new, and is much faster.
  void append_line(std::string& out) {
    std::uint32_t at = kOrder;
    do {
      const std::vector<std::uint32_t>& places = places_[context_at_[at]];
      const std::uint64_t draw = random_();
      at = places[(draw >> 3) % places.size()];
      for (std::uint64_t left = 1 + draw % 8; left > 0 && sample_[at] != U'\n'; --left)
        append_utf8(out, sample_[at++]);
    } while (sample_[at] != U'\n');
  }

 private:
  std::u32string sample_;
  std::vector<std::uint32_t> context_at_;
  std::vector<std::vector<std::uint32_t>> places_;  // Those that follow each context.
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
  for (std::size_t id = 0, total = 0; static_cast<double>(total) < wanted_bytes; ++id) {
    text.clear();
    while (text.size() < kLeastTextBytes) {
      if (!text.empty()) text += ' ';
      model.append_line(text);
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
