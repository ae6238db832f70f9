// Folds mecab-ko-dic's connection costs, the adjacency conditions and our weights into two small
// tables, so that the search prices a connection with one read.
#pragma once

#include <span>

#include "korean/weights.h"
#include "lattice/word_finder.h"
#include "pack/file_writer.h"

namespace hanwa::dicts {

/// The nearest multiple of `korean::kCostStep` that is not `korean::kBarred`.
std::int16_t to_stepped_cost(int cost);

/// The source's 20 MB matrix fits no cache, but most of its ids belong to rare words and differ
/// little. A new id stands for all words with about the same costs, the same weights, and the
/// same conditions or forms.
class Connections {
 public:
  /// Gives each of `drafts` its new ids, and the cost that goes with them.
  Connections(std::span<korean::ShapedDraft* const> drafts, const Matrix& source,
              const Weights& weights);

  /// The part of the cost of `entry` that is owed to its neighbours.
  int neighbour_cost_of(const Entry& entry) const {
    return lefts_[entry.left_id].least_cost + rights_[entry.right_id].least_cost;
  }

  korean::Conditions offers_of(const Entry& entry) const { return rights_[entry.right_id].offers; }
  korean::Conditions run_on_conditions() const;

  void write(FileWriter& writer) const;

 private:
  /// One end of a class of words.
  struct Side {
    std::uint16_t source_id = 0;
    Neighbour morpheme;
    std::uint8_t condition = 0;                         // On the left.
    korean::Conditions offers = korean::kEndCondition;  // On the right.
    bool is_common = true;
    std::uint64_t use = UINT64_MAX;
    int least_cost = 0;

    /// As a stand-in for the neighbours that are not known yet, it is any word of its tag.
    Side as_any_word() const {
      Side side = *this;
      side.morpheme.word = 0;
      return side;
    }
  };

  void classify(std::span<korean::ShapedDraft* const> drafts);
  void find_least_costs();
  int cost_of(const Side& before, const Side& after, bool has_space) const;
  int cost_of(const Side& before, std::size_t left_id, bool has_space) const;
  int least_before(const Side& after, korean::TagSet tags, bool has_space) const;

  const Matrix* source_;
  const Weights* weights_;
  std::vector<std::pair<korean::TagSet, korean::Forms>> conditions_;
  std::vector<Side> lefts_;
  std::vector<Side> rights_;
  std::vector<korean::LeftSide> starts_;  // By left id, with its least cost still in it.
};

}  // namespace hanwa::dicts
