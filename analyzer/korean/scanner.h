// Finds the words at a given place in Korean text, listed or guessed.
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

  /// `text` must outlive the calls below.
  void load(std::u32string_view text);

  /// Gives the characters of a range their codes, which `for_each_key` needs.
  void encode(std::uint32_t begin, std::uint32_t end);

  const Model& model() const { return *model_; }
  const Table<Shape>& shapes() const { return shapes_; }
  std::u32string_view text() const { return text_; }

  /// One dictionary look-up: calls `visit(begin, entries)` for each key that ends at `end` and
  /// starts at `limit` or later, with its entries up to `last_status`.
  template <class Visit>
  void for_each_key(std::uint32_t limit, std::uint32_t end, Status last_status,
                    Visit&& visit) const {
    const bool wants_all = last_status != Status::active || vocabulary_ == Vocabulary::raw;
    std::uint32_t state = 0;
    for (std::uint32_t begin = end; begin-- > limit;) {
      const std::uint32_t slot = states_[state].base + codes_[begin];
      if (slot >= states_.size() || states_[slot].check != state) return;
      state = slot;
      const State& found = states_[slot];
      if (found.first_entry == 0) continue;
      visit(begin, lexicon_->entries().slice(
                       found.first_entry, wants_all ? entry_count_at(found.first_entry, last_status)
                                                    : found.active_count));
    }
  }

  /// False for our own entries, under `--raw`.
  bool is_in_use(const Shape& shape) const {
    return shape.is_added <= static_cast<std::uint8_t>(vocabulary_ == Vocabulary::tuned);
  }

  /// What to guess for text that ends with `c`.
  static Guess guess_for(char32_t c) {
    if (!is_syllable(c)) return guess_for_other(c);
    const char32_t final = final_of(c);
    return final == 0 ? Guess::open_noun : final == U'ㄹ' ? Guess::rieul_noun : Guess::closed_noun;
  }

  const Entry& guess_entry(Guess kind) const {
    return lexicon_->entries()[static_cast<std::size_t>(kind)];
  }
  Word guessed_word(Guess kind, std::uint32_t begin, std::uint32_t end) const;

  /// Calls `visit(end, cost)` for each length of an unknown noun from `begin` to `limit` at most.
  template <class Visit>
  void for_each_unknown_noun(std::uint32_t begin, std::uint32_t limit, Visit&& visit) const {
    int cost_before = 0;
    for (std::uint32_t at = begin;
         at < limit && at - begin < kLongestGuess && is_syllable(text_[at]); ++at) {
      const SyllableCosts& costs = syllable_costs_[text_[at] - U'가'];
      visit(at + 1, model_->guess_costs[at - begin] + cost_before + costs.last);
      cost_before += at == begin ? costs.first : costs.inner;
    }
  }

  /// Calls `visit(begin)` for each word of another `kind` that ends at `end`: USB, 2.5, ㅋㅋ or
  /// "!!".
  template <class Visit>
  void for_each_run(Guess kind, std::uint32_t limit, std::uint32_t end, Visit&& visit) const {
    std::uint32_t begin = end - 1;
    if (kind == Guess::hanja) {  // Of unlisted hanja words, most have two characters.
      if (begin > limit && is_han(text_[begin - 1])) visit(begin - 1);
      return visit(begin);
    }
    if (end < encoded_end_ && continues_run(end)) return;
    while (begin > limit && continues_run(begin)) --begin;
    visit(begin);
  }

  /// True where a character belongs to the run of the one before it.
  bool continues_run(std::uint32_t char_offset) const;

 private:
  std::size_t entry_count_at(std::size_t first_entry, Status last_status) const;
  static Guess guess_for_other(char32_t c);

  const Lexicon* lexicon_;
  Folder folder_;
  Vocabulary vocabulary_;
  Table<State> states_;
  Table<Shape> shapes_;
  const Model* model_;
  Table<SyllableCosts> syllable_costs_;
  std::u32string_view text_;
  std::vector<std::uint16_t> codes_;
  std::uint32_t encoded_end_ = 0;
};

}  // namespace hanwa::korean
