// Builds the sections of a Korean dictionary.
#include "korean/compile.h"

#include <hanwa/error.h>

#include "korean/added_rows.h"
#include "korean/entry_maker.h"
#include "korean/entry_packer.h"
#include "korean/hangul.h"
#include "korean/homographs.h"
#include "korean/misspellings.h"
#include "korean/rule_texts.h"
#include "korean/spelling_lists.h"
#include "korean/statistics.h"
#include "korean/weights.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// A kind of unknown word that takes its ids from unk.def.
struct UnknownCategory {
  UnknownKind kind;
  std::string_view category;
  std::u32string_view example;
  TagId tag;
  int extra_cost;
};

constexpr auto kUnknownCategories = std::to_array<UnknownCategory>({
    {UnknownKind::foreign, "ALPHA", U"a", tag("SL"), 0},
    {UnknownKind::digits, "NUMERIC", U"1", tag("SN"), 0},
    {UnknownKind::hanja, "HANJA", U"漢", tag("SH"), 6000},  // As listed, it would beat real words.
    {UnknownKind::jamo, "SYMBOL", U"~", tag("IC"), 0},
    {UnknownKind::symbol, "SYMBOL", U"~", tag("SY"), 0},
});

class KoreanCompiler {
 public:
  explicit KoreanCompiler(const MecabDictionary& source)
      : source_(&source),
        rows_(ko_dic_rows_of(source.words)),
        tag_ids_(tag_ids_of(rows_)),
        hanja_readings_(hanja_readings_of(rows_)) {}

  void write(FileWriter& writer) {
    std::vector<ShapedDraft> unknown_words = draft_unknown_words();
    Homographs words = draft_words();
    std::vector<ShapedDraft*> drafts;
    drafts.reserve(unknown_words.size() + words.size());
    for (ShapedDraft& unknown : unknown_words) drafts.push_back(&unknown);
    for (auto& [key, entries] : words) {
      settle_homographs(entries, stem_counts_);
      for (ShapedDraft& entry : entries) drafts.push_back(&entry);
    }
    const Connections connections(drafts, source_->matrix, weights_);
    connections.write(writer);

    EntryPacker packer(connections, syllables_of(rows_, weights_));
    packer.add_unknown_words(unknown_words);
    packer.add_words(words);
    packer.add_syllable_words(words, SyllableAnalyses(syllable_analyses_txt()));
    const Parameters parameters = parameters_of(connections, packer.expansions());
    packer.write(writer);
    writer.set(Section::model, std::span(&parameters, 1));
    writer.set(Section::tags, join(std::span(kTagNames).first(tag("EDGE")), "\n"));
    writer.set(Section::hanja_readings, hanja_readings_);
    writer.set(Section::grammar, grammar_text_);
  }

  void write_spellings(const std::filesystem::path& hanja_list, FileWriter& writer) const {
    const HanjaWords hanja(rows_, hanja_list);
    SpellingLists lists = korean_spellings(rows_, hanja, spellings_txt());
    hanja.add_spellings(hanja_readings_, lists);
    writer.set(Section::spellings, pack_word_map(lists));
    writer.set(Section::word_readings, pack_word_map(hanja.irregular_readings(hanja_readings_)));
    writer.set(Section::added_licence, hanja.licence());
  }

 private:
  Parameters parameters_of(const Connections& connections, ExpansionPool& expansions) const {
    Parameters parameters{.run_on_conditions = connections.run_on_conditions()};
    for (std::size_t length = 1; length <= kLongestUnknownNoun; ++length)
      parameters.unknown_noun_costs[length - 1] = to_stepped_cost(weights_.of_unknown_noun(length));
    const std::vector<DraftEnding> endings = fused_endings_of(rows_);
    for (std::size_t i = 0; i < endings.size(); ++i) {
      FusedEnding& ending = parameters.fused_endings[i] = endings[i].ending;
      ending.base = expansions.add_string(endings[i].base);
      ending.cost = to_cost(ending.cost + source_->matrix.cost(tag_ids_[tag("VV")].closed_right_id,
                                                               endings[i].left_id));
    }
    return parameters;
  }

  Homographs draft_words() const {
    const EntryMaker maker(rows_, tag_ids_, grammar_, stem_counts_, source_->matrix);
    Homographs by_key;
    const auto file = [&](const std::u32string& key, ShapedDraft entry) -> ShapedDraft& {
      entry.draft.entry.cost = to_cost(entry.draft.entry.cost + weights_.of_entry(entry));
      return by_key[reversed(key)].emplace_back(std::move(entry));
    };
    for (const KoDicRow& row : rows_) {
      for (ShapedDraft& entry : maker.entries_of(row)) {
        entry.draft.pieces[0].reading = irregular_reading(row);
        const std::u32string key = entry.draft.key;
        if (key == row.surface && key != row.normal_surface)
          file(row.normal_surface, entry).shape.is_added = 1;
        file(key, std::move(entry));
      }
    }
    std::vector<Row> added = added_expansions(contractions_txt(), rows_, source_->matrix);
    std::ranges::move(added_quotation_marks(rows_), std::back_inserter(added));
    for (const KoDicRow& row : ko_dic_rows_of(added)) {
      for (ShapedDraft& entry : maker.entries_of(row))
        file(row.surface, std::move(entry)).shape.is_added = 1;
    }
    add_misspellings(misspellings_txt(), by_key);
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

  /// In the order of `UnknownKind`.
  std::vector<ShapedDraft> draft_unknown_words() const {
    std::vector<ShapedDraft> unknown_words;
    const auto add = [&](TagId tag_id, const Entry& entry, std::u32string_view example,
                         TagId like) {
      unknown_words.push_back(
          {{{}, entry, {{.tag = tag_id}}}, grammar_.adjacency.shape_of(example, like, like, 0)});
    };
    constexpr TagId kName = tag("NNP");
    const TagIds ids = tag_ids_[tag("NNG")];
    add(kName, {ids.left_id, ids.right_id, 0, 0, 0}, U"가나", kName);
    add(kName, {ids.left_id, ids.closed_right_id, 0, 0, 0}, U"가날", kName);
    add(kName, {ids.left_id, ids.closed_right_id, 0, 0, 0}, U"가난", kName);

    for (const UnknownCategory& unknown : kUnknownCategories) {
      const auto row = std::ranges::find(source_->unknown_words, unknown.category, &Row::surface);
      if (row == source_->unknown_words.end()) {
        throw DictionaryError("a Korean dictionary needs the category " +
                              std::string(unknown.category));
      }
      // ㅋㅋ and ㅠㅠ stick to words as punctuation does.
      add(unknown.tag, {row->left_id, row->right_id, to_cost(row->cost + unknown.extra_cost), 0, 0},
          unknown.example, unknown.kind == UnknownKind::jamo ? tag("SY") : unknown.tag);
    }
    return unknown_words;
  }

  const MecabDictionary* source_;
  std::vector<KoDicRow> rows_;
  std::vector<TagIds> tag_ids_;
  std::vector<HanjaReading> hanja_readings_;
  std::string grammar_text_ = std::string(inflection_txt()).append(adjacency_txt());
  Grammar grammar_{grammar_text_};
  StemCounts stem_counts_{stem_counts_txt()};
  Weights weights_{weights_txt()};
};

}  // namespace

void compile_korean(const MecabDictionary& source, const std::filesystem::path& hanja_list,
                    FileWriter& writer) {
  KoreanCompiler compiler(source);
  compiler.write(writer);
  compiler.write_spellings(hanja_list, writer);
}

}  // namespace hanwa::dicts
