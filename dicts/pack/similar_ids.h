// Finds the connection ids whose costs are nearly those of a more frequent id.
#pragma once

#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// An id costs about `offset` more than `id` does, beside any neighbour.
struct StandIn {
  std::uint16_t id;
  int offset;
};

struct StandIns {
  std::vector<StandIn> left;
  std::vector<StandIn> right;
};

/// The ids of `matrix` must be numbered by use. `tolerance` bounds the root mean square of the
/// error beside the frequent ids. Id 0 stands only for itself.
StandIns stand_ins_of(const Matrix& matrix, int tolerance);

}  // namespace hanwa::dicts
