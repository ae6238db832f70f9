// The pre-inflected entries of a predicate, for the compiler and for user words.
#pragma once

#include <functional>

#include "korean/adjacency.h"
#include "korean/inflection.h"
#include "lexicon/draft.h"

namespace hanwa::korean {

/// A draft whose shape has no index yet.
struct ShapedDraft {
  DraftEntry draft;
  Shape shape{};
};

/// A `FusedEnding` that still holds its text, and the ids that it has in the source.
struct DraftEnding {
  FusedEnding ending{};
  std::string base;
  std::uint16_t left_id = 0;
  std::uint16_t right_id = 0;
};

struct Grammar {
  explicit Grammar(std::string_view rule_text) : inflector(rule_text), adjacency(rule_text) {}

  /// The forms that `stem` has as it stands.
  Forms own_forms(std::u32string_view stem) const;

  Inflector inflector;
  Adjacency adjacency;
};

class Paradigm {
 public:
  using ConnectionCost = std::function<int(std::uint16_t right_id, std::uint16_t left_id)>;

  Paradigm(const Grammar& grammar, std::vector<DraftEnding> fused_endings,
           ConnectionCost connection_cost);

  /// An entry for each form of `stem`, and one for each form that holds a whole ending: 가 gives
  /// 간 both as a stem awaiting 다, and as 가 + ㄴ.
  std::vector<ShapedDraft> entries_of(std::u32string_view stem, const DraftPiece& piece, TagIds ids,
                                      int cost) const;

 private:
  const Grammar* grammar_;
  std::vector<DraftEnding> fused_endings_;
  ConnectionCost connection_cost_;
};

}  // namespace hanwa::korean
