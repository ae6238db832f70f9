// The entries of a Korean word that the dictionary lacks: its forms, each with a listed shape.
#include "korean/user_entries.h"

#include <hanwa/error.h>

#include <bit>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::korean {

UserEntries::UserEntries(const Lexicon& lexicon)
    : lexicon_(&lexicon), grammar_(lexicon.dictionary().bytes(Section::grammar)) {}

std::vector<ShapedDraft> UserEntries::inflect(std::u32string_view word, const DraftPiece& piece,
                                              int cost) const {
  // MeCab's user files list the bare stem.
  if (word.size() > 1 && word.ends_with(U'다')) word.remove_suffix(1);
  if (!is_syllable(word.back())) {
    throw ConfigError("cannot conjugate \"" + to_utf8(word) + "\": a stem must end in Hangul");
  }
  DraftPiece stem = piece;
  if (stem.base.empty()) stem.base = to_utf8(word) + "다";
  std::vector<DraftEnding> endings;
  for (const FusedEnding& ending :
       lexicon_->dictionary().table<Parameters>(Section::model)[0].fused_endings) {
    if (ending.tag >= kTagSlots) throw_inconsistent_dictionary();
    endings.push_back({ending, std::string(lexicon_->expansions().strings[ending.base])});
  }
  // The costs of the endings already include their connection.
  return Paradigm(grammar_, endings, [](auto... /*ids*/) { return 0; })
      .entries_of(word, stem, {}, cost);
}

/// An entry names its shape by index, so it takes the dictionary's nearest: nearly always a twin.
std::uint16_t UserEntries::nearest_shape(const Shape& wanted) {
  if (const auto known = nearest_shapes_.find(wanted); known != nearest_shapes_.end())
    return known->second;
  const std::span<const Shape> shapes = lexicon_->dictionary().table<Shape>(Section::shapes).all();
  const auto nearest = std::ranges::min_element(shapes, {}, [&](const Shape& shape) {
    return std::tuple(shape.first_tag != wanted.first_tag || shape.tags != wanted.tags,
                      std::popcount(wanted.forms & ~shape.forms),
                      std::popcount(shape.forms ^ wanted.forms),
                      std::popcount(shape.left_forms ^ wanted.left_forms),
                      std::popcount(shape.left_tags ^ wanted.left_tags));
  });
  return nearest_shapes_[wanted] = static_cast<std::uint16_t>(nearest - shapes.begin());
}

Entry UserEntries::entry_with(const Shape& wanted, int cost) {
  const std::uint16_t shape = nearest_shape(wanted);
  const ShapeIds& ids = lexicon_->dictionary().table<ShapeIds>(Section::shape_ids)[shape];
  return {ids.left_id, ids.right_id, to_cost(cost + ids.cost), shape, 0};
}

std::vector<DraftEntry> UserEntries::entries_for(const std::u32string& word,
                                                 const DraftPiece& piece, int cost) {
  const auto tag_id = static_cast<TagId>(piece.tag % kTagSlots);
  std::vector<DraftEntry> entries;
  if (contains(kPredicates, tag_id)) {
    for (auto& [draft, shape] : inflect(word, piece, cost)) {
      draft.entry = entry_with(shape, draft.entry.cost);
      entries.push_back(std::move(draft));
    }
  } else {
    const Forms stem_forms = contains(kInflecting, tag_id) ? grammar_.own_forms(word) : 0;
    const Shape shape = grammar_.adjacency.shape_of(word, tag_id, tag_id, stem_forms);
    entries.push_back({word, entry_with(shape, cost), {piece}});
  }
  return entries;
}

}  // namespace hanwa::korean
