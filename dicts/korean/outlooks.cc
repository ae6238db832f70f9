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

}  // namespace

Outlooks::Outlooks(std::span<const KoDicRow> rows, const Matrix& matrix, const Model& model)
    : left(matrix.left_id_count, {INT16_MAX, INT16_MAX, INT16_MAX}),
      right(matrix.right_id_count, {INT16_MAX, INT16_MAX}) {
  std::vector<IdFacts> left_ids(left.size());
  std::vector<IdFacts> right_ids(right.size());
  for (const KoDicRow& row : rows) {
    const bool is_expansion = row.type == KoDicRow::Type::expansion;
    const bool is_common = row.row->cost <= kCommonWordCost && !is_expansion;
    IdFacts& first = left_ids[row.row->left_id];
    IdFacts& last = right_ids[row.row->right_id];
    first = {row.tag, first.is_common || is_common};
    last = {is_expansion ? row.morphs.back().tag : row.tag, last.is_common || is_common};
  }
  left_ids[0] = right_ids[0] = {tag("EDGE"), true};

  const auto cost = [&](Joint joint, std::size_t right_id, std::size_t left_id) {
    return matrix.cost(right_id, left_id) +
           model.joint_cost(joint, right_ids[right_id].tag, left_ids[left_id].tag);
  };
  const auto lower = [](std::int16_t& least, int value) {
    least = std::min(least, to_cost(value));
  };
  for (std::size_t r = 0; r < right.size(); ++r) {
    const TagId before = right_ids[r].tag;
    for (std::size_t l = 0;
         l < left.size() && (right_ids[r].is_common || contains(kSymbols, before)); ++l) {
      lower(left[l].inside, cost(Joint::joined, r, l));
      if (contains(kUsualEnds, before)) lower(left[l].after_space, cost(Joint::spaced, r, l));
      // Punctuation follows words, and words follow punctuation.
      if (contains(kSymbols, before) || contains(kSymbols, left_ids[l].tag) || r == 0) {
        lower(left[l].after_symbol, cost(Joint::joined, r, l));
      }
    }
  }
  for (std::size_t l = 0; l < left.size(); ++l) {
    const TagId after = left_ids[l].tag;
    for (std::size_t r = 0; r < right.size() && (left_ids[l].is_common || after == tag("SF"));
         ++r) {
      if (contains(kUsualStarts, after))
        lower(right[r].before_word, cost(Joint::spaced, r, l) - left[l].after_space);
      if (after == tag("SF"))
        lower(right[r].before_stop, cost(Joint::joined, r, l) - left[l].after_symbol);
      if (l == 0) lower(right[r].before_word, cost(Joint::spaced, r, l) - left[l].after_space);
    }
  }
}

}  // namespace hanwa::dicts
