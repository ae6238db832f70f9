// Folds connection costs, adjacency conditions and weights into two small tables.
#include "korean/connections.h"

#include <hanwa/error.h>

#include <map>
#include <numeric>

#include "pack/connection_ids.h"
#include "pack/similar_ids.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// Words differ by thousands, so errors of this size seldom change a choice.
constexpr int kCostTolerance = 200;

/// An id is common if a plain word this cheap has it.
constexpr int kCommonWordCost = 2000;

constexpr TagSet kUsualEnds =
    tags("NNG", "JKS", "JKO", "JKB", "JKG", "JX", "EC", "ETM", "MAG", "MM", "SF", "EDGE");
/// Not the end of the text, which would favour what ends a headline: 천안함 as 천안 + 하 + ㅁ.
constexpr TagSet kUsualStarts = tags("NNG", "NNB", "VV", "VA", "VX", "MAG", "MM", "SN", "NR");

/// Sorts `sides` by falling use, and returns the new number of each.
template <class Side>
std::vector<std::uint16_t> sort_by_use(std::vector<Side>& sides) {
  if (sides.size() > 4096) throw DictionaryError("more than 4,096 kinds of connection");
  std::vector<std::uint64_t> uses(sides.size());
  std::ranges::transform(sides, uses.begin(), &Side::use);
  std::ranges::stable_sort(sides, std::greater(), &Side::use);
  return ranks_by_use(uses);
}

}  // namespace

std::int16_t to_stepped_cost(int cost) {
  const int bounded = std::clamp<int>(cost, INT16_MIN, kBarred - kCostStep);
  return static_cast<std::int16_t>((bounded + kCostStep / 2) & -kCostStep);
}

Connections::Connections(std::span<ShapedDraft* const> drafts, const Matrix& source,
                         const Weights& weights)
    : source_(&source),
      weights_(&weights),
      conditions_{{kAllTags, form::kComplete}},
      lefts_(kFullStop + 1),
      rights_(1) {
  classify(drafts);
  const std::vector<std::uint16_t> left_ids = sort_by_use(lefts_);
  const std::vector<std::uint16_t> right_ids = sort_by_use(rights_);
  find_least_costs();
  for (ShapedDraft* const shaped : drafts) {
    Entry& entry = shaped->draft.entry;
    entry.left_id = left_ids[entry.left_id];
    entry.right_id = right_ids[entry.right_id];
    entry.cost = to_stepped_cost(entry.cost + neighbour_cost_of(entry));
  }
}

void Connections::classify(std::span<ShapedDraft* const> drafts) {
  const auto condition_of = [&](const Shape& shape) {
    const std::pair wanted(shape.left_tags, shape.left_forms);
    const auto index = std::ranges::find(conditions_, wanted) - conditions_.begin();
    if (index == std::ssize(conditions_)) conditions_.push_back(wanted);
    if (index == 64) throw DictionaryError("more than 64 kinds of adjacency condition");
    return static_cast<std::uint8_t>(index);
  };
  for (const ShapedDraft* const shaped : drafts) condition_of(shaped->shape);
  const auto offers_of = [&](const Shape& shape) {
    Conditions offers = 0;
    for (std::size_t i = 0; i < conditions_.size(); ++i)
      offers |= static_cast<Conditions>(adjoins(shape, conditions_[i].first, conditions_[i].second))
                << i;
    return offers;
  };

  const StandIns stand_ins = stand_ins_of(*source_, kCostTolerance);
  using Ids = std::map<std::tuple<std::uint16_t, TagId, std::uint16_t, std::uint8_t, Conditions>,
                       std::size_t>;
  Ids left_ids;
  Ids right_ids;
  for (ShapedDraft* const shaped : drafts) {
    const auto& [draft, shape] = *shaped;
    const bool is_in_use = shape.status == Status::active;
    const auto id_of = [&, &draft = draft](Side side, std::vector<Side>& sides, Ids& ids) {
      side.is_common = false;
      side.use = 0;
      const auto [found, is_new] = ids.try_emplace(
          {side.source_id, side.morpheme.tag, side.morpheme.word, side.condition, side.offers},
          sides.size());
      Side& known = is_new ? sides.emplace_back(side) : sides[found->second];
      known.is_common |=
          is_in_use && draft.pieces.size() == 1 && draft.entry.cost <= kCommonWordCost;
      if (is_in_use) known.use += expected_use(draft.key, draft.entry.cost);
      return static_cast<std::uint16_t>(found->second);
    };
    const StandIn left = stand_ins.left[draft.entry.left_id];
    const StandIn right = stand_ins.right[draft.entry.right_id];
    shaped->draft.entry = {
        id_of({left.id, weights_->start_of(*shaped), condition_of(shape)}, lefts_, left_ids),
        id_of({right.id, weights_->end_of(*shaped), 0, offers_of(shape)}, rights_, right_ids),
        to_stepped_cost(draft.entry.cost + left.offset + right.offset), 0, 0};
  }
}

int Connections::cost_of(const Side& before, const Side& after, bool has_space) const {
  const Forms wanted = conditions_[after.condition].second;
  const bool meets_condition = (before.offers >> after.condition & 1) != 0;
  const Spacing spacing = has_space         ? Spacing::spaced
                          : meets_condition ? Spacing::joined
                                            : Spacing::run_together;
  const bool may_part = (before.offers & kEndCondition) != 0 &&
                        (has_space ? may_start_eojeol(wanted) : may_run_on_to(wanted));
  if (spacing != Spacing::joined && !may_part) return kImpossible;
  // No missing space explains this, and 살든 would be 사다 + ㄹ + 이다 + 든.
  if (spacing == Spacing::run_together && before.morpheme.tag == tag("ETM") &&
      after.morpheme.tag == tag("VCP"))
    return kImpossible;
  return to_stepped_cost(source_->cost(before.source_id, after.source_id) +
                         weights_->of_connection(spacing, before.morpheme, after.morpheme));
}

/// As above, but also for the left ids that stand for what follows an eojeol.
int Connections::cost_of(const Side& before, std::size_t left_id, bool has_space) const {
  if (left_id != kAnyWord && left_id != kFullStop)
    return cost_of(before, lefts_[left_id], has_space);
  if ((before.offers & kEndCondition) == 0) return kImpossible;
  const bool is_stop = left_id == kFullStop;
  int least = kImpossible;
  for (std::size_t id = 0; id < lefts_.size(); ++id) {
    const Side& after = lefts_[id];
    if (is_stop ? after.morpheme.tag != tag("SF")
                : !after.is_common || !contains(kUsualStarts, after.morpheme.tag))
      continue;
    least = std::min(least, cost_of(before, after.as_any_word(), !is_stop) -
                                (is_stop ? starts_[id].after_symbol : starts_[id].after_space));
  }
  return least < kImpossible / 2 ? least : 0;
}

/// The least that `after` pays to a common word with one of `tags`; to any word, if none will do.
int Connections::least_before(const Side& after, TagSet tags, bool has_space) const {
  int to_common = kImpossible;
  int to_any = kBarred;
  for (const Side& before : rights_) {
    const int cost = cost_of(before.as_any_word(), after, has_space);
    const bool is_common = before.is_common || contains(kSymbols, before.morpheme.tag);
    if (is_common && contains(tags, before.morpheme.tag)) to_common = std::min(to_common, cost);
    to_any = std::min(to_any, cost);
  }
  return to_common != kImpossible ? to_common : to_any;
}

void Connections::find_least_costs() {
  for (Side& after : lefts_) {
    const bool may_touch = std::ranges::any_of(rights_, [&](const Side& before) {
      return contains(kSymbols, before.morpheme.tag) &&
             cost_of(before, after, false) != kImpossible;
    });
    // Punctuation follows words, and words follow punctuation.
    const TagSet before_touching =
        contains(kSymbols, after.morpheme.tag) ? kAllTags : kSymbols | tags("EDGE");
    starts_.push_back({after.condition, to_cost(least_before(after, kUsualEnds, true)),
                       may_touch ? to_cost(least_before(after, before_touching, false)) : kBarred});
    const int inside = least_before(after, kAllTags, false);
    if (after.morpheme.tag != tag("EDGE") && inside != kBarred) after.least_cost = inside;
  }
  for (Side& before : std::span(rights_).subspan(1)) {
    int least = kImpossible;
    for (std::size_t id = kAnyWord; id < lefts_.size(); ++id) {
      if (lefts_[id].is_common)
        least = std::min(least, cost_of(before, id, false) - lefts_[id].least_cost);
    }
    before.least_cost = least < kImpossible / 2 ? least : 0;
  }
}

Conditions Connections::run_on_conditions() const {
  Conditions conditions = 0;
  for (std::size_t i = 0; i < conditions_.size(); ++i)
    conditions |= static_cast<Conditions>(may_run_on_to(conditions_[i].second)) << i;
  return conditions;
}

void Connections::write(FileWriter& writer) const {
  const auto matrix_of = [&](bool has_space) {
    Matrix matrix{rights_.size(), lefts_.size(), {}};
    for (std::size_t id = 0; id < lefts_.size(); ++id) {
      for (const Side& before : rights_) {
        const int cost = cost_of(before, id, has_space);
        matrix.costs.push_back(cost == kImpossible ? kBarred
                                                   : to_stepped_cost(cost - before.least_cost -
                                                                     lefts_[id].least_cost));
      }
    }
    return matrix;
  };
  writer.set_connections(matrix_of(false));
  writer.set(Section::spaced_connections, matrix_of(true).costs);

  std::vector<LeftSide> left_sides = starts_;
  for (std::size_t id = 0; id < lefts_.size(); ++id) {
    for (std::int16_t* cost : {&left_sides[id].after_space, &left_sides[id].after_symbol}) {
      if (*cost != kBarred) *cost = to_stepped_cost(*cost - lefts_[id].least_cost);
    }
  }
  writer.set(Section::left_sides, left_sides);
  std::vector<Conditions> right_sides(rights_.size());
  std::ranges::transform(rights_, right_sides.begin(), &Side::offers);
  writer.set(Section::right_sides, right_sides);
}

}  // namespace hanwa::dicts
