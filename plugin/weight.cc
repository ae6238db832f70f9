// The weighting scheme that hanwa's queries are tuned for.
#include <hanwa/weight.h>

namespace hanwa {

Weight::Weight()
    : BM25Weight(/*k1=*/0.25, /*k2=*/0, /*k3=*/1,
                 /*b=*/0.9, /*min_normlen=*/0) {}

}  // namespace hanwa
