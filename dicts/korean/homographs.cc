// Orders the entries of one key, and sets aside those that cannot win.
#include "korean/homographs.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// True for two stems that stand for each other. The weights of their connections may favour
/// either.
bool are_rival_stems(const ShapedDraft& a, const ShapedDraft& b) {
  const DraftPiece& stem = a.draft.pieces[0];
  return !stem.variant.empty() && stem.variant == b.draft.pieces[0].base;
}

bool has_same_neighbours(const ShapedDraft& cheaper, const ShapedDraft& costlier) {
  const Shape& a = cheaper.shape;
  const Shape& b = costlier.shape;
  return cheaper.draft.entry.left_id == costlier.draft.entry.left_id &&
         cheaper.draft.entry.right_id == costlier.draft.entry.right_id &&
         a.first_tag == b.first_tag && a.last_tag == b.last_tag && (b.forms & ~a.forms) == 0 &&
         (b.left_forms & ~a.left_forms) == 0;
}

/// True for the many homographs that differ from a far cheaper one only in the kind of noun,
/// particle or ending that they are, such as 은 as a subject particle.
bool is_far_behind(const ShapedDraft& entry, const ShapedDraft& cheaper) {
  constexpr int kHopelessCost = 3500;
  const auto is_akin = [](TagId a, TagId b) {
    const TagSet both = set_of(a) | set_of(b);
    return a == b ||
           std::ranges::any_of(std::array{tags("NNG", "NNP"), kParticles, tags("EC", "EF")},
                               [&](TagSet family) { return (both & ~family) == 0; });
  };
  const Shape& a = cheaper.shape;
  const Shape& b = entry.shape;
  return entry.draft.entry.cost - cheaper.draft.entry.cost > kHopelessCost &&
         is_akin(a.first_tag, b.first_tag) && is_akin(a.last_tag, b.last_tag) &&
         (b.forms & ~a.forms) == 0 && (b.left_forms & ~a.left_forms) == 0;
}

/// A generated 추워 that awaits 요 or 서 is no rarer than the 추워 that the dictionary lists whole.
void price_attested_forms(std::vector<ShapedDraft>& entries) {
  constexpr int kCostWithoutEnding = 1500;
  for (ShapedDraft& stem : entries) {
    if (stem.shape.forms != form::kWithA) continue;
    for (const ShapedDraft& listed : entries) {
      const std::vector<DraftPiece>& pieces = listed.draft.pieces;
      if (listed.shape.is_added == 0 && pieces.size() == 2 &&
          pieces[0].tag == stem.shape.first_tag && pieces[0].base == stem.draft.pieces[0].base) {
        stem.draft.entry.cost =
            std::min(stem.draft.entry.cost, to_cost(listed.draft.entry.cost + kCostWithoutEnding));
      }
    }
  }
}

/// The forms in which `a` and `b` differ only in their stem.
Forms shared_forms_of(const ShapedDraft& a, const ShapedDraft& b) {
  const bool is_alike =
      a.shape.status == Status::active && b.shape.status == Status::active &&
      contains(kPredicates, a.shape.first_tag) && a.shape.first_tag == b.shape.first_tag &&
      a.shape.last_tag == b.shape.last_tag && a.draft.pieces.size() == b.draft.pieces.size();
  return is_alike ? a.shape.forms & b.shape.forms : 0;
}

/// Each is a little cheaper than the entry that it copies, and so takes its place in those forms.
void add_shared_stem_forms(std::vector<ShapedDraft>& entries, const StemCounts& counts) {
  std::vector<ShapedDraft> added;
  for (const ShapedDraft& own : entries) {
    for (const ShapedDraft& rival : entries) {
      const Forms shared = shared_forms_of(own, rival);
      if (shared == 0) continue;
      const DraftPiece& stem = own.draft.pieces[0];
      const DraftPiece merged = counts.merge(stem, rival.draft.pieces[0]);
      if (merged.base == stem.base && merged.variant == stem.variant) continue;
      ShapedDraft& both = added.emplace_back(own);
      both.draft.pieces[0].base = merged.base;
      both.draft.pieces[0].variant = merged.variant;
      both.draft.entry.cost = to_cost(own.draft.entry.cost - kCostStep);
      both.shape.forms = shared;
      both.shape.is_added = 1;
    }
  }
  std::ranges::move(added, std::back_inserter(entries));
}

}  // namespace

void settle_homographs(std::vector<ShapedDraft>& entries, const StemCounts& counts) {
  price_attested_forms(entries);
  const auto by_status_and_cost = [](const ShapedDraft& entry) {
    return std::pair(entry.shape.status, entry.draft.entry.cost);
  };
  add_shared_stem_forms(entries, counts);
  std::ranges::stable_sort(entries, {}, by_status_and_cost);
  std::vector<ShapedDraft> kept;
  for (ShapedDraft& entry : entries) {
    const auto rival = std::ranges::find_if(kept, [&](const ShapedDraft& cheaper) {
      return entry.shape.status == Status::active && has_same_neighbours(cheaper, entry) &&
             !are_rival_stems(entry, cheaper);
    });
    if (rival != kept.end()) {
      if (entry.shape.is_added != 0 && rival->draft.pieces == entry.draft.pieces) continue;
      entry.shape.status = Status::dominated;
    }
    const auto outclasses = [&](const ShapedDraft& cheaper) {
      return is_far_behind(entry, cheaper) && !are_rival_stems(entry, cheaper);
    };
    if (entry.shape.status == Status::active && std::ranges::any_of(kept, outclasses))
      entry.shape.status = Status::dominated;
    kept.push_back(std::move(entry));
  }
  std::ranges::stable_sort(kept, {}, by_status_and_cost);
  entries = std::move(kept);
}

}  // namespace hanwa::dicts
