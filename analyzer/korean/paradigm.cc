// The pre-inflected entries of a predicate, for the compiler and for user words.
#include "korean/paradigm.h"

#include "korean/hangul.h"

namespace hanwa::korean {

Forms Grammar::own_forms(std::u32string_view stem) const {
  const std::vector<StemForm> forms = inflector.inflect(stem);
  return forms.empty() ? form::kPlain : forms.front().forms;
}

Paradigm::Paradigm(const Grammar& grammar, std::vector<DraftEnding> fused_endings,
                   ConnectionCost connection_cost)
    : grammar_(&grammar),
      fused_endings_(std::move(fused_endings)),
      connection_cost_(std::move(connection_cost)) {}

std::vector<ShapedDraft> Paradigm::entries_of(std::u32string_view stem, const DraftPiece& piece,
                                              TagIds ids, int cost) const {
  const auto stem_tag = static_cast<TagId>(piece.tag);
  std::vector<ShapedDraft> entries;
  for (const auto& [surface, forms] : grammar_->inflector.inflect(stem)) {
    DraftEntry draft{surface, {ids.left_id, ids.right_id, to_cost(cost), 0, 0}, {piece}};
    // The costs of endings were learnt on 은, 을 and 습니다, which follow a consonant.
    if (final_of(surface.back()) != 0) draft.entry.right_id = ids.closed_right_id;
    if (const Forms awaiting = forms & ~form::kWithSs) {
      entries.push_back(
          {draft, grammar_->adjacency.shape_of(surface, stem_tag, stem_tag, awaiting)});
    }

    for (const auto& [ending, base, left_id, right_id] : fused_endings_) {
      if ((forms & ending.form) == 0) continue;
      DraftEntry fused = draft;
      fused.entry.right_id = right_id;
      fused.entry.cost =
          to_cost(cost + connection_cost_(ids.closed_right_id, left_id) + ending.cost);
      fused.pieces.push_back({.tag = ending.tag, .base = base, .chars_before = surface.size() - 1});
      entries.push_back({std::move(fused), grammar_->adjacency.shape_of(
                                               surface, stem_tag, static_cast<TagId>(ending.tag),
                                               grammar_->own_forms(surface))});
    }
  }
  return entries;
}

}  // namespace hanwa::korean
