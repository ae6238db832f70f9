// The weighting scheme that hanwa's queries are tuned for.
#include <hanwa/weight.h>

#include "weight_settings.h"

namespace hanwa {

Weight::Weight()
    : BM25Weight(kWeightSettings.k1, kWeightSettings.k2, kWeightSettings.k3, kWeightSettings.b,
                 kWeightSettings.min_normlen) {}

}  // namespace hanwa
