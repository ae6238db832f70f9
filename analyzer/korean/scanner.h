// Finds the words that end at a given place in Korean text, listed or guessed.
#pragma once

#include <vector>

#include "korean/adjacency.h"
#include "korean/hangul.h"
#include "lattice/word_finder.h"
#include "text/folder.h"

namespace hanwa::korean {

class Scanner {
 public:
  Scanner(const Lexicon& lexicon, const Folder& folder, Vocabulary vocabulary);

  /// Gives each character its code. `text` must outlive the calls below.
  void load(std::u32string_view text);

  const Model& model() const { return *model_; }
  const Table<Shape>& shapes() const { return shapes_; }
  std::u32string_view text() const { return text_; }

  /// One dictionary look-up: calls `visit(begin, entry, shape)` for the entries that end at `end`
  /// and start at `limit` or later, up to status `last_status`.
  template <class Visit>
  void for_each_entry(std::uint32_t limit, std::uint32_t end, Status last_status,
                      Visit&& visit) const {
    const bool is_raw = vocabulary_ == Vocabulary::raw;
    if (is_raw) last_status = Status::retired;
    std::uint32_t state = 0;
    for (std::uint32_t begin = end; begin-- > limit;) {
      const std::uint32_t slot = states_[state].base + codes_[begin];
      if (slot >= states_.size() || states_[slot].check != state) return;
      state = slot;
      const State& found = states_[slot];
      for (const Entry& entry : lexicon_->entries().slice(found.first_entry, found.entry_count)) {
        const Shape& shape = shapes_[entry.shape];
        if (shape.status > last_status) break;
        if (!is_raw || shape.is_added == 0) visit(begin, entry, shape);
      }
    }
  }

  const Entry& guess_entry(Guess kind) const {
    return lexicon_->entries()[model_->guess_entries[static_cast<std::size_t>(kind)]];
  }

  /// What to guess for text that ends with `c`.
  static Guess guess_for(char32_t c);

  /// Calls `visit(begin, cost)` for each length of an unknown word of `kind` that ends at `end`.
  template <class Visit>
  void for_each_guess(Guess kind, std::uint32_t limit, std::uint32_t end, Visit&& visit) const {
    if (kind > Guess::closed_noun) {
      const int cost = guess_entry(kind).cost;
      if (kind == Guess::hanja) {  // Of unlisted hanja words, most have two characters.
        if (end - limit > 1 && is_han(text_[end - 2])) visit(end - 2, cost);
        return visit(end - 1, cost);
      }
      if (end < text_.size() && continues_run(end)) return;
      std::uint32_t begin = end - 1;
      while (begin > limit && continues_run(begin)) --begin;
      return visit(begin, cost);
    }
    int cost_after = syllable_costs_at(end - 1).last;
    visit(end - 1, model_->guess_costs[0] + cost_after);
    for (std::uint32_t length = 2; length <= kLongestGuess && length <= end - limit; ++length) {
      if (!is_syllable(text_[end - length])) return;
      const SyllableCosts& costs = syllable_costs_at(end - length);
      visit(end - length, model_->guess_costs[length - 1] + costs.first + cost_after);
      cost_after += costs.inner;
    }
  }

 private:
  const SyllableCosts& syllable_costs_at(std::uint32_t char_offset) const {
    return syllable_costs_[text_[char_offset] - U'가'];
  }

  /// True where a character belongs with the one before it: in USB, 2.5, ㅋㅋ or "!!".
  bool continues_run(std::uint32_t char_offset) const;

  const Lexicon* lexicon_;
  Folder folder_;
  Vocabulary vocabulary_;
  Table<State> states_;
  Table<Shape> shapes_;
  const Model* model_;
  Table<SyllableCosts> syllable_costs_;
  std::u32string_view text_;
  std::vector<std::uint16_t> codes_;
};

}  // namespace hanwa::korean
