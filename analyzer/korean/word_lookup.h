// Finds the words at a given place in Korean text, listed or unknown.
#pragma once

#include <vector>

#include "korean/adjacency.h"
#include "korean/candidates.h"
#include "korean/hangul.h"
#include "korean/trie.h"
#include "text/folding.h"

namespace hanwa::korean {

class WordLookup {
 public:
  WordLookup(const Lexicon& lexicon, const Folding& folding, Vocabulary vocabulary);

  /// `text` must outlive the calls below.
  void load(std::u32string_view text);

  /// The same, and gives every character its code.
  void load_and_encode(std::u32string_view text);

  /// Gives a character its code, which look-ups need. Those from `first` on have theirs.
  void encode(std::uint32_t first, std::uint32_t at) {
    if (!is_syllable(text_[at])) return encode_other(first, at);
    codes_[at] = syllable_at(at).code;
  }

  const Parameters& parameters() const { return *parameters_; }
  const Trie& trie() const { return trie_; }
  const Table<Shape>& shapes() const { return shapes_; }
  std::u32string_view text() const { return text_; }
  std::span<const std::uint16_t> codes() const { return codes_; }

  const Syllable& syllable_at(std::uint32_t at) const { return syllables_[text_[at] - U'가']; }

  /// As `Lexicon::costs_before`, with or without a space between the words.
  const std::int16_t* costs_before(std::uint16_t left_id, bool has_space) const {
    return connections_[static_cast<std::size_t>(has_space)]
        .slice(left_id * right_id_count_, right_id_count_)
        .data();
  }

  /// All rows of that.
  const std::int16_t* connections(bool has_space) const {
    return connections_[static_cast<std::size_t>(has_space)].all().data();
  }

  /// By character code. Empty if the dictionary lacks them.
  std::span<const SyllableWords> syllable_words() const { return syllable_words_; }

  /// Calls `visit(begin, entries)` for each key that ends at `end` and starts at `limit` or later,
  /// with all its entries but the retired ones. `BatchLookup` is the fast twin of this.
  template <class Visit>
  void for_each_key(std::uint32_t limit, std::uint32_t end, Visit&& visit) const {
    std::uint32_t base = trie_.root_base();
    for (std::uint32_t begin = end; base != 0 && begin-- > limit;) {
      const State& state = trie_.unit_at(base, codes_[begin]);
      if (state.code != codes_[begin]) return;
      base = state.base;
      if (state.first_entry != 0) visit(begin, entries_from(state.first_entry));
    }
  }

  /// Appends the words that end at `end` and start at `limit` or later: the listed ones, and runs
  /// of letters, digits or signs, but no unknown noun.
  void add_words_ending_at(std::uint32_t limit, std::uint32_t end, std::vector<Word>& words) const;

  /// That of the cheapest entry for `sign`; `kAnyWord` if it has none.
  std::uint16_t left_id_of(char32_t sign) const;

  /// The kind of an unknown word that ends with `c`.
  static UnknownKind unknown_kind_of(char32_t c) {
    return is_syllable(c) ? unknown_noun_kind_of(c) : unknown_kind_of_other(c);
  }

  const Entry& unknown_entry(UnknownKind kind) const {
    return lexicon_->entries()[static_cast<std::size_t>(kind)];
  }
  Word unknown_word(UnknownKind kind, std::uint32_t begin, std::uint32_t end) const;

  /// Calls `visit(end, cost)` for each length of an unknown noun from `begin` to `limit` at most.
  template <class Visit>
  void for_each_unknown_noun(std::uint32_t begin, std::uint32_t limit, Visit&& visit) const {
    int cost_before = 0;
    for (std::uint32_t at = begin;
         at < limit && at - begin < kLongestUnknownNoun && is_syllable(text_[at]); ++at) {
      const Syllable& syllable = syllable_at(at);
      visit(at + 1, parameters_->unknown_noun_costs[at - begin] + cost_before + syllable.last_cost);
      cost_before += at == begin ? syllable.first_cost : syllable.inner_cost;
    }
  }

  /// Calls `visit(begin)` for each word of another `kind` that ends at `end`: USB, 2.5, ㅋㅋ or
  /// "!!". It lies between `limit` and `last_end`.
  template <class Visit>
  void for_each_run(UnknownKind kind, std::uint32_t limit, std::uint32_t last_end,
                    std::uint32_t end, Visit&& visit) const {
    std::uint32_t begin = end - 1;
    if (kind == UnknownKind::hanja) {  // Of unlisted hanja words, most have two characters.
      if (begin > limit && is_han(text_[begin - 1])) visit(begin - 1);
      return visit(begin);
    }
    if (end < last_end && continues_run(end)) return;
    while (begin > limit && continues_run(begin)) --begin;
    visit(begin);
  }

  /// True where a character belongs to the run of the one before it.
  bool continues_run(std::uint32_t char_offset) const;

  /// The end of a word that starts at `begin`, in an eojeol that ends at `last_end`.
  std::uint32_t end_of(Step word, std::uint32_t begin, std::uint32_t last_end) const {
    return word.char_count != 0 ? begin + word.char_count : end_of_run(begin, last_end);
  }

 private:
  std::uint32_t end_of_run(std::uint32_t begin, std::uint32_t last_end) const;
  void spot_check_keys_ending_at(std::uint32_t end) const;
  void encode_other(std::uint32_t first, std::uint32_t at);
  std::span<const Entry> entries_from(std::size_t first_entry) const;
  static UnknownKind unknown_kind_of_other(char32_t c);

  const Lexicon* lexicon_;
  Folding folding_;
  Vocabulary vocabulary_;
  Trie trie_;
  std::array<Table<std::int16_t>, 2> connections_;
  std::size_t right_id_count_;
  Table<Shape> shapes_;
  const Parameters* parameters_;
  std::span<const Syllable> syllables_;
  std::span<const SyllableWords> syllable_words_;
  std::u32string_view text_;
  std::vector<std::uint16_t> codes_;
};

}  // namespace hanwa::korean
