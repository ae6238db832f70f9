// What the rows of mecab-ko-dic tell about words that it lacks.
#include "korean/statistics.h"

#include <cmath>
#include <numeric>

#include "korean/connections.h"
#include "korean/hangul.h"
#include "lexicon/draft.h"
#include "pack/connection_ids.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// Counts of the syllables at one place in a word.
class SyllableCounts {
 public:
  void add(char32_t syllable) {
    ++counts_[syllable - U'가'];
    ++total_;
  }

  /// The negative log of the smoothed probability, on the scale of the dictionary's costs.
  int cost(char32_t syllable) const {
    constexpr double kCostPerNat = 300;
    constexpr double kSmoothing = 0.1;
    const double probability =
        (counts_[syllable - U'가'] + kSmoothing) / (total_ + kSmoothing * kSyllableCount);
    return static_cast<int>(std::lround(-kCostPerNat * std::log(probability)));
  }

 private:
  std::vector<int> counts_ = std::vector<int>(kSyllableCount);
  int total_ = 0;
};

}  // namespace

std::vector<TagIds> tag_ids_of(std::span<const KoDicRow> rows) {
  std::vector<TagIdPoll> polls(kTagNames.size());
  for (const KoDicRow& row : rows) {
    if (row.type == KoDicRow::Type::expansion || !is_syllable(row.surface.back())) continue;
    polls[row.tag].vote(*row.row, final_of(row.surface.back()) != 0);
  }
  std::vector<TagIds> ids(polls.size());
  std::ranges::transform(polls, ids.begin(), &TagIdPoll::winner);
  return ids;
}

std::vector<Syllable> syllables_of(std::span<const KoDicRow> rows, const Weights& weights) {
  SyllableCounts first;
  SyllableCounts inner;
  SyllableCounts last;
  for (const KoDicRow& row : rows) {
    const std::u32string& noun = row.surface;
    if (!contains(tags("NNG", "NNP"), row.tag) || row.type != KoDicRow::Type::plain ||
        noun.size() < 2 || !std::ranges::all_of(noun, is_syllable)) {
      continue;
    }
    first.add(noun.front());
    for (std::size_t i = 1; i + 1 < noun.size(); ++i) inner.add(noun[i]);
    last.add(noun.back());
  }
  std::vector<Syllable> syllables;
  for (char32_t syllable = U'가'; is_syllable(syllable); ++syllable) {
    const auto cost = [&](const SyllableCounts& counts, std::string_view place) {
      return to_stepped_cost(counts.cost(syllable) + weights.of_syllable(place, syllable));
    };
    syllables.push_back({0, 0, cost(first, "first"), cost(inner, "inner"), cost(last, "last")});
  }
  return syllables;
}

std::vector<HanjaReading> hanja_readings_of(std::span<const KoDicRow> rows) {
  std::map<char32_t, Poll<char32_t>> polls;
  for (const KoDicRow& row : rows) {
    if (row.reading.size() != row.surface.size()) continue;
    for (std::size_t i = 0; i < row.surface.size(); ++i) {
      if (is_han(row.surface[i]) && is_syllable(row.reading[i])) {
        polls[row.normal_surface[i]].vote(row.reading[i]);
      }
    }
  }
  std::vector<HanjaReading> readings;
  readings.reserve(polls.size());
  for (const auto& [hanja, poll] : polls) readings.push_back({hanja, poll.winner()});
  return readings;
}

}  // namespace hanwa::dicts
