// The entries of a Korean word that the dictionary lacks: its forms, each with a listed shape.
#pragma once

#include <map>

#include "korean/paradigm.h"
#include "language/language_rules.h"

namespace hanwa::korean {

class UserEntries final : public EntryDrafter {
 public:
  explicit UserEntries(const Lexicon& lexicon);

  std::vector<DraftEntry> entries_for(const std::u32string& word, const DraftPiece& piece,
                                      int cost) override;

 private:
  std::vector<ShapedDraft> inflect(std::u32string_view word, const DraftPiece& piece,
                                   int cost) const;
  std::uint16_t nearest_shape(const Shape& wanted);
  Entry entry_with(const Shape& wanted, int cost);

  const Lexicon* lexicon_;
  Grammar grammar_;
  std::map<Shape, std::uint16_t> nearest_shapes_;
};

}  // namespace hanwa::korean
