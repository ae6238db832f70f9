// The settings of BM25 that `Weight` has.
#pragma once

namespace hanwa {

inline constexpr struct {
  double k1 = 0.25;
  double k2 = 0;
  double k3 = 1;
  double b = 0.9;
  double min_normlen = 0;
} kWeightSettings;

}  // namespace hanwa
