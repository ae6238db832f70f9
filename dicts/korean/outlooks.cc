// Estimates what each connection id will pay to a neighbour that is not yet known.
#include "korean/outlooks.h"

#include <climits>

#include "lexicon/draft.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// An id is common if a word this cheap has it.
constexpr int kCommonWordCost = 2000;

constexpr TagSet kUsualEnds =
    tags("NNG", "JKS", "JKO", "JKB", "JKG", "JX", "EC", "ETM", "MAG", "MM", "SF", "EDGE");
constexpr TagSet kUsualStarts = tags("NNG", "NNB", "VV", "VA", "VX", "MAG");

struct IdFacts {
  TagId tag = korean::tag("SY");
  bool is_common = false;
};

/// The costs between connection ids, with the corrections that their tags bring.
class Connections {
 public:
  Connections(std::span<const KoDicRow> rows, const Matrix& matrix, const Model& model)
      : left_ids(matrix.left_id_count),
        right_ids(matrix.right_id_count),
        matrix_(&matrix),
        model_(&model) {
    for (const KoDicRow& row : rows) {
      const bool is_expansion = row.type == KoDicRow::Type::expansion;
      const bool is_common = row.row->cost <= kCommonWordCost && !is_expansion;
      IdFacts& first = left_ids[row.row->left_id];
      IdFacts& last = right_ids[row.row->right_id];
      first = {row.tag, first.is_common || is_common};
      last = {is_expansion ? row.morphs.back().tag : row.tag, last.is_common || is_common};
    }
    left_ids[0] = right_ids[0] = {tag("EDGE"), true};
  }

  int cost(Joint joint, std::size_t right_id, std::size_t left_id) const {
    return matrix_->cost(right_id, left_id) +
           model_->joint_cost(joint, right_ids[right_id].tag, left_ids[left_id].tag);
  }

  std::vector<IdFacts> left_ids;
  std::vector<IdFacts> right_ids;

 private:
  const Matrix* matrix_;
  const Model* model_;
};

void lower_to(std::int16_t& least, int cost) { least = std::min(least, to_cost(cost)); }

/// Takes into account that the right id `r` may stand before any word.
void consider_before(Outlooks& outlooks, const Connections& connections, std::size_t r) {
  const TagId before = connections.right_ids[r].tag;
  if (!connections.right_ids[r].is_common && !contains(kSymbols, before)) return;
  for (std::size_t l = 0; l < outlooks.left.size(); ++l) {
    auto& outlook = outlooks.left[l];
    const int joined = connections.cost(Joint::joined, r, l);
    lower_to(outlook.inside, joined);
    if (contains(kUsualEnds, before))
      lower_to(outlook.after_space, connections.cost(Joint::spaced, r, l));
    // Punctuation follows words, and words follow punctuation.
    if (contains(kSymbols, before) || contains(kSymbols, connections.left_ids[l].tag) || r == 0) {
      lower_to(outlook.after_symbol, joined);
    }
  }
}

/// Takes into account that the left id `l`, whose own outlook is final, may stand after any word.
void consider_after(Outlooks& outlooks, const Connections& connections, std::size_t l) {
  const TagId after = connections.left_ids[l].tag;
  if (!connections.left_ids[l].is_common && after != tag("SF")) return;
  const auto& own = outlooks.left[l];
  for (std::size_t r = 0; r < outlooks.right.size(); ++r) {
    auto& outlook = outlooks.right[r];
    if (contains(kUsualStarts, after) || l == 0) {
      lower_to(outlook.before_word, connections.cost(Joint::spaced, r, l) - own.after_space);
    }
    if (after == tag("SF")) {
      lower_to(outlook.before_stop, connections.cost(Joint::joined, r, l) - own.after_symbol);
    }
  }
}

}  // namespace

Outlooks::Outlooks(std::span<const KoDicRow> rows, const Matrix& matrix, const Model& model)
    : left(matrix.left_id_count, {INT16_MAX, INT16_MAX, INT16_MAX}),
      right(matrix.right_id_count, {INT16_MAX, INT16_MAX}) {
  const Connections connections(rows, matrix, model);
  for (std::size_t r = 0; r < right.size(); ++r) consider_before(*this, connections, r);
  for (std::size_t l = 0; l < left.size(); ++l) consider_after(*this, connections, l);
}

}  // namespace hanwa::dicts
