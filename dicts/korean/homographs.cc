// Orders the entries of one key, and settles between stems that inflect alike.
#include "korean/homographs.h"

#include "korean/rule_file.h"
#include "text/fields.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// A stem this many times rarer than its rival is not worth a term of its own.
constexpr int kNegligibleRatio = 8;

bool has_same_neighbours(const ShapedDraft& cheaper, const ShapedDraft& dearer) {
  const Shape& a = cheaper.shape;
  const Shape& b = dearer.shape;
  return cheaper.draft.entry.left_id == dearer.draft.entry.left_id &&
         cheaper.draft.entry.right_id == dearer.draft.entry.right_id &&
         a.first_tag == b.first_tag && a.last_tag == b.last_tag && (b.forms & ~a.forms) == 0 &&
         (b.left_forms & ~a.left_forms) == 0;
}

}  // namespace

Homographs::Homographs(std::string_view stem_counts) {
  for (const Rule& rule : rules_named(stem_counts, "count")) {
    counts_[std::string(rule.subjects.at(0))] = parse_int(rule.values.at(0)).value_or(0);
  }
}

int Homographs::count_of(const ShapedDraft& entry) const {
  const auto found = counts_.find(entry.draft.pieces[0].base);
  return found == counts_.end() ? 0 : found->second;
}

void Homographs::settle(std::vector<ShapedDraft>& entries) const {
  const auto by_status_and_cost = [](const ShapedDraft& entry) {
    return std::pair(entry.shape.status, entry.draft.entry.cost);
  };
  std::ranges::stable_sort(entries, {}, by_status_and_cost);
  std::vector<ShapedDraft> kept;
  for (ShapedDraft& entry : entries) {
    const auto rival = std::ranges::find_if(kept, [&](const ShapedDraft& cheaper) {
      return entry.shape.status == Status::active && has_same_neighbours(cheaper, entry);
    });
    if (rival != kept.end()) {
      if (entry.shape.is_added != 0 && rival->draft.pieces == entry.draft.pieces) continue;
      entry.shape.status = Status::outpriced;
    }
    kept.push_back(std::move(entry));
  }
  std::ranges::stable_sort(kept, {}, by_status_and_cost);
  entries = std::move(kept);
}

}  // namespace hanwa::dicts
