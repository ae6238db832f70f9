// Estimates what each connection id will pay to a neighbour that is not yet known.
#pragma once

#include <span>

#include "korean/format.h"
#include "korean/ko_dic_row.h"

namespace hanwa::dicts {

struct Outlooks {
  Outlooks(std::span<const KoDicRow> rows, const Matrix& matrix, const korean::Model& model);

  std::vector<korean::LeftOutlook> left;
  std::vector<korean::RightOutlook> right;
};

}  // namespace hanwa::dicts
