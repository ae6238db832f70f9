// Turns the rows of mecab-ko-dic into MACH's pre-inflected entries.
#include "korean/entry_maker.h"

#include "korean/hangul.h"
#include "korean/rule_texts.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// True for a row that would hide the right analysis of a contraction.
bool hides_contraction(const KoDicRow& row) {
  // 건 and 걸 are listed with both 것 and 거, and only 것 finds their full forms.
  if (row.type == KoDicRow::Type::expansion)
    return row.surface.size() == 1 && row.morphs.size() > 1 && row.morphs[0].form == U"거";
  // The particle 예 is the start of 이에요, and the ending 는게 is 는 것이 without its space.
  if (contains(kParticles, row.tag)) return row.surface == U"예";
  return row.tag == tag("EC") && (row.surface == U"는게" || row.surface == U"은게");
}

}  // namespace

std::vector<DraftEnding> fused_endings_of(std::span<const KoDicRow> rows) {
  constexpr auto kListedAs =
      std::to_array<std::pair<std::u32string_view, TagId>>({{U"은", tag("ETM")},
                                                            {U"을", tag("ETM")},
                                                            {U"음", tag("ETN")},
                                                            {U"어", tag("EC")},
                                                            {U"어", tag("EF")},
                                                            {U"었", tag("EP")}});
  static_assert(kListedAs.size() == std::tuple_size_v<decltype(Parameters::fused_endings)>);
  std::vector<DraftEnding> endings;
  for (const auto& listed : kListedAs) {
    const auto found = std::ranges::find_if(rows, [&](const KoDicRow& row) {
      return row.surface == listed.first && row.tag == listed.second && row.morphs.empty();
    });
    const std::optional<EndingSpelling> spelling = combined_spelling(listed.first);
    if (found == rows.end() || !spelling) continue;
    const Row& row = *found->row;
    endings.push_back({{spelling->forms, 0, found->tag, row.cost},
                       to_utf8(spelling->base),
                       row.left_id,
                       row.right_id});
  }
  return endings;
}

EntryMaker::EntryMaker(std::span<const KoDicRow> rows, std::span<const TagIds> tag_ids,
                       const Grammar& grammar, const StemCounts& stem_counts, const Matrix& matrix)
    : tag_ids_(tag_ids),
      grammar_(&grammar),
      stem_counts_(&stem_counts),
      speller_(grammar, contractions_txt()),
      stems_(rows, grammar, speller_, misspellings_txt()),
      paradigm_(
          grammar, fused_endings_of(rows),
          [&matrix](std::uint16_t right, std::uint16_t left) { return matrix.cost(right, left); }) {
  for (const KoDicRow& row : rows) {
    if (row.tag == tag("NNG") && row.type != KoDicRow::Type::expansion) {
      is_action_by_noun_[row.surface] |= row.is_action;
    }
  }
}

DraftPiece EntryMaker::piece_of(const Morph& morph) const {
  DraftPiece piece{.tag = morph.tag, .base = to_utf8(morph.form)};
  if (!contains(kPredicates, morph.tag)) return piece;
  piece.base += "다";
  // Some 하다 verbs are listed whole, and their noun must still find them: 말 in 말하다, though
  // not 위 in 위하다.
  if (is_one_of(morph.form.back(), U"하되")) {
    const auto noun = is_action_by_noun_.find(morph.form.substr(0, morph.form.size() - 1));
    if (noun != is_action_by_noun_.end() && (noun->second || noun->first.size() > 1)) {
      piece.variant = to_utf8(noun->first);
    }
  }
  return piece;
}

ShapedDraft EntryMaker::entry_of(const KoDicRow& row, std::vector<DraftPiece> pieces) const {
  TagId last_tag = 0;
  for (DraftPiece& piece : pieces) {
    if (piece.role == Role::morpheme) last_tag = static_cast<TagId>(piece.tag);
    if (piece.base == to_utf8(piece.surface_in(row.surface))) piece.base.clear();
  }
  const Forms stem_forms = contains(kInflecting, last_tag) ? grammar_->own_forms(row.surface) : 0;
  const Shape shape = grammar_->adjacency.shape_of(
      row.surface, static_cast<TagId>(pieces.front().tag), last_tag, stem_forms);
  return {
      {row.surface, {row.row->left_id, row.row->right_id, row.row->cost, 0, 0}, std::move(pieces)},
      shape};
}

ShapedDraft EntryMaker::whole_entry_of(const KoDicRow& row, Status status) const {
  ShapedDraft entry = entry_of(row, {piece_of({row.surface, row.tag})});
  entry.shape.status = status;
  return entry;
}

std::vector<ShapedDraft> EntryMaker::stem_entries(const KoDicRow& row) const {
  if (!stems_.is_real({row.surface, row.tag}) || !is_syllable(row.surface.back())) {
    return {whole_entry_of(row, Status::retired)};
  }
  TagIds ids = tag_ids_[row.tag];
  ids.left_id = row.row->left_id;
  std::vector<ShapedDraft> entries =
      paradigm_.entries_of(row.surface, piece_of({row.surface, row.tag}), ids, row.row->cost);
  for (ShapedDraft& generated : std::span(entries).subspan(1)) generated.shape.is_added = 1;
  return entries;
}

std::vector<ShapedDraft> EntryMaker::ending_entries(const KoDicRow& row) const {
  // An ending listed with a bare letter, such as ㄴ다, is never written so.
  std::vector<ShapedDraft> entries = {
      whole_entry_of(row, is_jamo(row.surface[0]) ? Status::retired : Status::active)};
  const std::optional<EndingSpelling> combined = combined_spelling(row.surface);
  if (combined && !combined->text.empty() && combined->forms != form::kWithSs) {
    ShapedDraft rest = entries[0];
    rest.draft.key = combined->text;
    rest.draft.pieces[0].base = to_utf8(combined->base);
    rest.shape.left_forms = combined->forms;
    rest.shape.status = Status::active;
    rest.shape.is_added = 1;
    entries.push_back(std::move(rest));
  }
  // The honorific ending inflects as a stem does, but few of its forms are listed: 으셨, 으십니다.
  if (row.tag == tag("EP") && row.surface == U"으시") {
    const TagIds ids{row.row->left_id, row.row->right_id, row.row->right_id};
    for (ShapedDraft& generated :
         paradigm_.entries_of(row.surface, piece_of({row.surface, row.tag}), ids, row.row->cost)) {
      generated.shape.is_added = 1;
      if (generated.draft.key != row.surface) entries.push_back(std::move(generated));
    }
  }
  return entries;
}

ShapedDraft EntryMaker::compound_entry(const KoDicRow& row) const {
  std::vector<DraftPiece> pieces = {piece_of({row.surface, row.tag})};
  std::size_t at = 0;
  for (const Morph& part : row.morphs) {
    // A part may differ from the text by a final consonant, as 바다 does in 바닷가.
    const std::u32string written =
        row.surface.substr(std::min(at, row.surface.size()), part.form.size());
    if (written != part.form && written != with_final(part.form, U'ㅅ')) break;
    DraftPiece piece{
        .tag = part.tag, .base = to_utf8(part.form), .chars_before = at, .role = Role::part};
    at += part.form.size();
    piece.chars_after = row.surface.size() - at;
    pieces.push_back(std::move(piece));
  }
  if (at != row.surface.size() || pieces.size() == 2) pieces.resize(1);
  return entry_of(row, std::move(pieces));
}

std::optional<ShapedDraft> EntryMaker::spelt_entry(const KoDicRow& row,
                                                   std::span<const Morph> morphs) const {
  const auto is_false_stem = [&](const Morph& morph) {
    return contains(kPredicates, morph.tag) && !stems_.is_real(morph);
  };
  // The ㄴ of 된 is also listed as a particle, which no stem takes.
  const auto lacks_ending = [](const Morph& left, const Morph& right) {
    return contains(kInflecting, left.tag) && contains(kParticles, right.tag);
  };
  const auto ends = speller_.align(morphs, row.surface);
  if (!ends || std::ranges::any_of(morphs, is_false_stem) ||
      std::ranges::adjacent_find(morphs, lacks_ending) != morphs.end()) {
    return std::nullopt;
  }
  std::vector<DraftPiece> pieces;
  std::size_t begin = 0;
  for (std::size_t i = 0; i < morphs.size(); ++i) {
    // A morpheme with no syllable of its own shares its neighbour's.
    const std::size_t end = std::max<std::size_t>((*ends)[i], 1);
    pieces.push_back(piece_of(morphs[i]));
    pieces.back().chars_before = std::min(begin, end - 1);
    pieces.back().chars_after = row.surface.size() - end;
    begin = (*ends)[i];
  }
  // Typed alone, 게 is a crab; but the query 먹는 게 must find 먹는 게, where it is 것 + 이.
  if (row.surface.size() == 1 && morphs[0].form == U"것") pieces[0].variant = to_utf8(row.surface);
  return entry_of(row, std::move(pieces));
}

/// The dictionary lists one stem for a form by chance, so each other one that is in use gets an
/// entry too.
std::vector<ShapedDraft> EntryMaker::expansion_entries(const KoDicRow& row) const {
  if (row.morphs.size() == 1) {
    // Generated forms replace a lone stem such as 산 for 살다. Anything else is just misspelt.
    return {whole_entry_of(row, contains(kInflecting, row.tag) ? Status::retired : Status::active)};
  }
  std::vector<ShapedDraft> entries;
  std::vector<Morph> morphs = row.morphs;
  if (std::optional<ShapedDraft> listed = spelt_entry(row, morphs)) entries.push_back(*listed);
  for (const std::u32string& stem : stems_.starting(row.surface, row.morphs[0].tag)) {
    morphs[0].form = stem;
    if (stem == row.morphs[0].form ||
        (!entries.empty() && stem_counts_->count_of(piece_of(morphs[0])) == 0))
      continue;
    if (std::optional<ShapedDraft> other = spelt_entry(row, morphs)) entries.push_back(*other);
  }
  if (entries.empty()) entries.push_back(whole_entry_of(row, Status::retired));
  return entries;
}

std::vector<ShapedDraft> EntryMaker::entries_of(const KoDicRow& row) const {
  if (hides_contraction(row)) return {whole_entry_of(row, Status::retired)};
  if (row.type == KoDicRow::Type::expansion) return expansion_entries(row);
  if (contains(kPredicates, row.tag)) return stem_entries(row);
  if (contains(kEndings, row.tag)) return ending_entries(row);
  // Titles such as 학생들 would else hide the plain plural.
  const bool is_plural = row.tag == tag("NNP") && row.surface.size() > 2 &&
                         row.surface.back() == U'들' &&
                         is_action_by_noun_.contains(row.surface.substr(0, row.surface.size() - 1));
  if (is_plural) return {whole_entry_of(row, Status::retired)};
  if (row.type == KoDicRow::Type::compound) return {compound_entry(row)};
  return {whole_entry_of(row, Status::active)};
}

}  // namespace hanwa::dicts
