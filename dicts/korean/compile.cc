// Builds the sections of a Korean dictionary.
#include "korean/compile.h"

#include <hanwa/error.h>

#include "korean/entry_maker.h"
#include "korean/hangul.h"
#include "korean/homographs.h"
#include "korean/outlooks.h"
#include "korean/rule_texts.h"
#include "korean/statistics.h"
#include "korean/weights.h"
#include "pack/double_array.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// A guess that takes its ids from unk.def.
struct ListedGuess {
  Guess kind;
  std::string_view category;
  std::u32string_view example;
  TagId tag;
  int extra_cost;
};

constexpr auto kListedGuesses = std::to_array<ListedGuess>({
    {Guess::foreign, "ALPHA", U"a", tag("SL"), 0},
    {Guess::digits, "NUMERIC", U"1", tag("SN"), 0},
    {Guess::hanja, "HANJA", U"漢", tag("SH"), 6000},  // As listed, it would beat real words.
    {Guess::jamo, "SYMBOL", U"~", tag("IC"), 0},
    {Guess::symbol, "SYMBOL", U"~", tag("SY"), 0},
});

class KoreanCompiler {
 public:
  explicit KoreanCompiler(const MecabDictionary& source)
      : source_(&source),
        rows_(ko_dic_rows_of(source.words)),
        tag_ids_(tag_ids_of(rows_)),
        hanja_readings_(hanja_readings_of(rows_)) {}

  void write(FileWriter& writer) {
    weights_.fill(model_);
    const Outlooks outlooks(rows_, source_->matrix, model_);
    add_guesses();
    write_words(writer);
    const std::vector<DraftEnding> endings = fused_endings_of(rows_);
    for (std::size_t i = 0; i < endings.size(); ++i) {
      model_.fused_endings[i] = endings[i].ending;
      model_.fused_endings[i].base = recipes_.add_string(endings[i].base);
    }
    writer.set(Section::tags, join(std::span(kTagNames).first(tag("EDGE")), "\n"));
    writer.set(Section::tag_ids, tag_ids_);
    writer.set(Section::entries, entries_);
    writer.set(Section::shapes, shapes_);
    writer.set(Section::model, std::span(&model_, 1));
    writer.set(Section::left_outlooks, outlooks.left);
    writer.set(Section::right_outlooks, outlooks.right);
    writer.set(Section::syllable_costs, syllable_costs_of(rows_));
    writer.set(Section::hanja_readings, hanja_readings_);
    writer.set(Section::grammar, grammar_text_);
    writer.set_recipes(recipes_);
  }

 private:
  /// By key, spelt backwards.
  std::map<std::u32string, std::vector<ShapedDraft>> draft_entries() const {
    const EntryMaker maker(rows_, tag_ids_, grammar_, stem_counts_, source_->matrix);
    std::map<std::u32string, std::vector<ShapedDraft>> by_key;
    for (const KoDicRow& row : rows_) {
      for (ShapedDraft& entry : maker.entries_of(row)) {
        entry.draft.entry.cost = to_cost(entry.draft.entry.cost + weights_.of_entry(entry));
        entry.draft.pieces[0].reading = irregular_reading(row);
        const std::u32string& key = entry.draft.key;
        if (const std::u32string& alias = row.normal_surface; key == row.surface && alias != key) {
          ShapedDraft& added = by_key[{alias.rbegin(), alias.rend()}].emplace_back(entry);
          added.shape.is_added = 1;
        }
        by_key[{key.rbegin(), key.rend()}].push_back(std::move(entry));
      }
    }
    return by_key;
  }

  /// The reading of a hanja word, if that of its characters would be wrong: 樂 in 音樂.
  std::string irregular_reading(const KoDicRow& row) const {
    if (row.reading.size() != row.surface.size() || row.type == KoDicRow::Type::expansion)
      return {};
    for (std::size_t i = 0; i < row.surface.size(); ++i) {
      const auto usual = std::ranges::lower_bound(hanja_readings_, row.normal_surface[i], {},
                                                  &HanjaReading::hanja);
      if (usual != hanja_readings_.end() && usual->hanja == row.normal_surface[i] &&
          usual->syllable != row.reading[i]) {
        return to_utf8(spell_reading(row.reading));
      }
    }
    return {};
  }

  void write_words(FileWriter& writer) {
    constexpr std::size_t kMostEntries = 1 << 24;
    std::vector<std::u32string> keys;
    std::vector<State> outputs;
    for (auto& [key, entries] : draft_entries()) {
      settle_homographs(entries, stem_counts_);
      if (entries.size() > UINT8_MAX || entries_.size() + entries.size() >= kMostEntries) {
        throw DictionaryError("too many entries at \"" + to_utf8(entries[0].draft.key) + '"');
      }
      const auto active_count = std::ranges::count(
          entries, Status::active, [](const ShapedDraft& entry) { return entry.shape.status; });
      keys.push_back(key);
      outputs.push_back({0, 0, static_cast<std::uint32_t>(entries_.size()),
                         static_cast<std::uint32_t>(active_count)});
      for (const ShapedDraft& entry : entries) add_entry(entry);
    }
    const DoubleArray trie(keys);
    std::vector<State> states;
    for (const auto& [base, check, key] : trie.units) {
      const State output = key != DoubleArray::kNone ? outputs[key] : State{};
      states.push_back({base, check, output.first_entry, output.active_count});
    }
    writer.set(Section::char_codes, trie.char_codes);
    writer.set(Section::states, states);
  }

  void add_entry(const ShapedDraft& shaped) {
    const auto [found, is_new] = shape_indices_.try_emplace(shaped.shape, shapes_.size());
    if (is_new) shapes_.push_back(shaped.shape);
    if (found->second > UINT16_MAX) throw DictionaryError("more than 65,536 kinds of entry");
    entries_.push_back(recipes_.add(shaped.draft));
    entries_.back().shape = static_cast<std::uint16_t>(found->second);
  }

  void add_guess(TagId tag_id, const Entry& entry, const Shape& shape) {
    add_entry({{{}, entry, {{.tag = tag_id}}}, shape});
  }

  /// In the order of `Guess`.
  void add_guesses() {
    const auto shape_like = [&](std::u32string_view example, TagId tag_id) {
      return grammar_.adjacency.shape_of(example, tag_id, tag_id, 0);
    };
    constexpr TagId kName = tag("NNP");
    const TagIds ids = tag_ids_[tag("NNG")];
    const Entry open{ids.left_id, ids.right_id, 0, 0, 0};
    const Entry closed{ids.left_id, ids.closed_right_id, 0, 0, 0};
    add_guess(kName, open, shape_like(U"가나", kName));
    add_guess(kName, closed, shape_like(U"가날", kName));
    add_guess(kName, closed, shape_like(U"가난", kName));

    for (const ListedGuess& guess : kListedGuesses) {
      const auto row = std::ranges::find(source_->unknown_words, guess.category, &Row::surface);
      if (row == source_->unknown_words.end()) {
        throw DictionaryError("a Korean dictionary needs the category " +
                              std::string(guess.category));
      }
      // ㅋㅋ and ㅠㅠ stick to words as punctuation does.
      add_guess(guess.tag,
                {row->left_id, row->right_id, to_cost(row->cost + guess.extra_cost), 0, 0},
                shape_like(guess.example, guess.kind == Guess::jamo ? tag("SY") : guess.tag));
    }
  }

  const MecabDictionary* source_;
  std::vector<KoDicRow> rows_;
  std::vector<TagIds> tag_ids_;
  std::vector<HanjaReading> hanja_readings_;
  std::string grammar_text_ = std::string(inflection_txt()).append(adjacency_txt());
  Grammar grammar_{grammar_text_};
  StemCounts stem_counts_{stem_counts_txt()};
  Weights weights_{weights_txt()};
  Model model_{};
  std::vector<Entry> entries_;
  std::vector<Shape> shapes_ = {kEdgeShape};
  std::map<Shape, std::size_t> shape_indices_;
  RecipePool recipes_;
};

}  // namespace

void compile_korean(const MecabDictionary& source, FileWriter& writer) {
  KoreanCompiler(source).write(writer);
}

}  // namespace hanwa::dicts
