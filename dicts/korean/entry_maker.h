// Turns the rows of mecab-ko-dic into MACH's pre-inflected entries.
#pragma once

#include <span>
#include <unordered_map>

#include "korean/paradigm.h"
#include "korean/speller.h"
#include "korean/stem_counts.h"
#include "korean/stems.h"

namespace hanwa::dicts {

/// The plain rows for 은, 을, 음, 어 and 었, as the endings that melt wholly into a stem.
std::vector<korean::DraftEnding> fused_endings_of(std::span<const KoDicRow> rows);

class EntryMaker {
 public:
  EntryMaker(std::span<const KoDicRow> rows, std::span<const TagIds> tag_ids,
             const korean::Grammar& grammar, const StemCounts& stem_counts, const Matrix& matrix);

  /// The row's own entry, corrected or retired if it is wrong, and then those generated from it.
  std::vector<korean::ShapedDraft> entries_of(const KoDicRow& row) const;

 private:
  DraftPiece piece_of(const Morph& morph) const;
  korean::ShapedDraft entry_of(const KoDicRow& row, std::vector<DraftPiece> pieces) const;
  korean::ShapedDraft whole_entry_of(const KoDicRow& row, korean::Status status) const;
  std::vector<korean::ShapedDraft> stem_entries(const KoDicRow& row) const;
  std::vector<korean::ShapedDraft> ending_entries(const KoDicRow& row) const;
  korean::ShapedDraft compound_entry(const KoDicRow& row) const;
  std::vector<korean::ShapedDraft> expansion_entries(const KoDicRow& row) const;
  std::optional<korean::ShapedDraft> spelt_entry(const KoDicRow& row,
                                                 std::span<const Morph> morphs) const;

  std::span<const TagIds> tag_ids_;
  const korean::Grammar* grammar_;
  const StemCounts* stem_counts_;
  Speller speller_;
  Stems stems_;
  korean::Paradigm paradigm_;
  std::unordered_map<std::u32string, bool> is_action_by_noun_;
};

}  // namespace hanwa::dicts
