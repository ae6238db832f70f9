// Orders the entries of one key, and settles between stems that inflect alike.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "korean/paradigm.h"

namespace hanwa::dicts {

class Homographs {
 public:
  /// `stem_counts` is the text of stem_counts.txt.
  explicit Homographs(std::string_view stem_counts);

  /// Sorts by status and cost, drops repeats, and marks the entries that can never win.
  void settle(std::vector<korean::ShapedDraft>& entries) const;

 private:
  int count_of(const korean::ShapedDraft& entry) const;
  void weigh_rivals(korean::ShapedDraft& cheaper, korean::ShapedDraft& dearer) const;

  std::unordered_map<std::string, int> counts_;
};

}  // namespace hanwa::dicts
