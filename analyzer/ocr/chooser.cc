// Chooses among OCR candidates by dictionary cost plus confidence.
#include "ocr/chooser.h"

#include <cmath>
#include <set>
#include <utility>

#include "text/blocks.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::ocr {
namespace {

constexpr std::size_t kMostCandidates = 16;
constexpr std::size_t kBlockPositions = 1000;

/// A noun on a path this close to the best is indexed too.
constexpr int kOtherWordMargin = 3000;

/// Engines give most alternatives a confidence of 0, and then only their order says something.
int cost_of_candidate(double confidence, std::size_t rank) {
  constexpr double kCostPerNat = 1500;
  const double least = rank == 0 ? 0.5 : 0.02 / static_cast<double>(rank);
  return static_cast<int>(-kCostPerNat *
                          std::log(confidence > least ? std::min(confidence, 1.0) : least));
}

bool has_span_of(const Path& path, const Word& word) {
  const auto found = std::ranges::lower_bound(path.words, word.begin, {}, &Word::begin);
  return found != path.words.end() && found->begin == word.begin && found->end == word.end;
}

}  // namespace

void Chooser::add_positions(const std::vector<CharCandidate>& candidates,
                            std::vector<Position>& positions) {
  if (candidates.empty()) return;
  const std::u32string first(normalizer_->normalize(candidates[0].text));
  for (const char32_t c : first) positions.push_back({{c, 0}});
  if (first.size() != 1 || is_space(first[0])) return;
  Position& choices = positions.back();
  for (std::size_t rank = 1; rank < candidates.size() && choices.size() < kMostCandidates; ++rank) {
    const std::u32string_view other = normalizer_->normalize(candidates[rank].text);
    const auto is_same = [&](const Choice& choice) {
      return folding_.fold(choice.c) == folding_.fold(other[0]);
    };
    if (other.size() != 1 || !is_cjk(other[0]) || std::ranges::any_of(choices, is_same)) continue;
    choices.push_back({other[0], cost_of_candidate(candidates[rank].confidence, rank) -
                                     cost_of_candidate(candidates[0].confidence, 0)});
  }
}

/// Adds the words that need some candidate other than the first.
void Chooser::add_mixed_words(std::span<const Position> positions, Morphology& morphology,
                              std::vector<Word>& words, Spellings& spellings) {
  const std::size_t row_count = std::ranges::max(positions, {}, &Position::size).size();
  if (row_count == 1) return;
  const bool is_folded = morphology.rules().has_folded_keys();
  CodeRows rows(row_count, positions.size());
  for (std::size_t at = 0; at < positions.size(); ++at) {
    for (std::size_t row = 0; row < positions[at].size(); ++row) {
      const char32_t c = positions[at][row].c;
      const std::uint16_t code = morphology.lexicon().code_of(is_folded ? folding_.fold(c) : c);
      if (code != 0 && !is_space(c)) rows.at(row, at) = code;
    }
  }
  const ExtractionMachine& machine =
      machines_.try_emplace(morphology.language(), morphology.finder()).first->second;
  machine.extract(rows, [&](std::uint32_t begin, std::span<const std::uint16_t> codes,
                            std::span<const Entry> entries) {
    std::u32string spelling;
    int cost = 0;
    bool is_mixed = false;
    for (const std::uint16_t code : codes) {
      const std::size_t at = begin + spelling.size();
      std::size_t row = 0;
      while (*rows.from(row, at) != code) ++row;
      spelling += positions[at][row].c;
      cost += positions[at][row].cost;
      is_mixed |= row > 0;
    }
    for (const Entry& entry : entries.first(is_mixed ? entries.size() : 0)) {
      Word word{begin, begin + static_cast<std::uint32_t>(codes.size()), &entry, entry.cost + cost,
                Origin::dictionary};
      while (word.cost == entry.cost || !spellings.try_emplace(key_of(word), spelling).second)
        ++word.cost;
      words.push_back(word);
    }
  });
}

void Chooser::choose_in_stretch(std::span<const Position> positions,
                                std::u32string_view first_guess, Morphology& morphology,
                                ChosenText& chosen) {
  std::vector<Word> words = morphology.lattice_of(first_guess).words();
  Spellings spellings;
  add_mixed_words(positions, morphology, words, spellings);
  std::u32string text(first_guess);
  if (!spellings.empty()) {
    const auto spelling_of = [&](const Word& word) {
      const auto found = spellings.find(key_of(word));
      return found != spellings.end()
                 ? found->second
                 : std::u32string(first_guess.substr(word.begin, word.end - word.begin));
    };
    const Lattice lattice(morphology.finder(), first_guess, words);
    const Path best = lattice.best_path({}).value_or(Path{});
    for (const Word& word : best.words)
      text.replace(word.begin, word.end - word.begin, spelling_of(word));

    const auto is_in_text = [&](const Word& word) {
      return text.compare(word.begin, word.end - word.begin, spelling_of(word)) == 0;
    };
    std::vector<Word> others = lattice.words_within(kOtherWordMargin);
    std::erase_if(others, is_in_text);
    // The engine's own words stay findable, also where a correction only cuts them differently.
    std::ranges::remove_copy_if(
        morphology.best_path(first_guess), std::back_inserter(others),
        [&](const Word& word) { return is_in_text(word) && has_span_of(best, word); });
    std::set<std::pair<std::uint32_t, std::u32string>> seen;
    for (const Word& word : others) {
      const std::u32string spelling = spelling_of(word);
      const bool is_noun_word =
          word.origin != Origin::dictionary || is_noun(morphology.lexicon().class_of(*word.entry));
      const bool is_telling = spelling.size() > 1 || !spellings.contains(key_of(word));
      if (is_noun_word && is_telling && seen.emplace(word.begin, spelling).second) {
        chosen.other_words.push_back(to_utf8(spelling));
      }
    }
  }
  chosen.text += to_utf8(text);
}

void Chooser::choose_in_block(std::span<const Position> positions, ChosenText& chosen) {
  std::u32string first_guess;
  for (const Position& position : positions) first_guess += position[0].c;
  std::vector<Stretch> stretches;
  route(first_guess, segmenter_->language(), stretches);
  for (const auto& [begin, end, language] : stretches) {
    choose_in_stretch(positions.subspan(begin, end - begin),
                      std::u32string_view(first_guess).substr(begin, end - begin),
                      segmenter_->morphology(language), chosen);
  }
}

ChosenText Chooser::choose(const CandidateText& candidates) {
  if (!normalizer_) normalizer_.emplace(segmenter_->options().normalize);
  ChosenText chosen;
  std::vector<Position> positions;
  std::vector<Position> added;
  const auto add = [&](const std::vector<CharCandidate>& at_position) {
    added.clear();
    add_positions(at_position, added);
    for (Position& position : added) {
      const bool is_at_break = is_space(position[0].c) || ends_clause(position[0].c);
      positions.push_back(std::move(position));
      if (positions.size() >= (is_at_break ? 1 : 4) * kBlockPositions) {
        choose_in_block(std::exchange(positions, {}), chosen);
      }
    }
  };
  for (const std::vector<CharCandidate>& at_position : candidates) {
    if (at_position.empty() || at_position[0].text.size() <= kMaxBlockBytes) {
      add(at_position);
      continue;
    }
    for_each_block(at_position[0].text, [&](std::string_view block, std::size_t /*byte_offset*/) {
      add({{std::string(block)}});
    });
  }
  if (!positions.empty()) choose_in_block(positions, chosen);
  return chosen;
}

}  // namespace hanwa::ocr
