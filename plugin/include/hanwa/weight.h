// The weighting scheme that hanwa's queries are tuned for.
#pragma once

#include <hanwa/export.h>
#include <xapian.h>

namespace hanwa {

/// Pass this to `Xapian::Enquire::set_weighting_scheme` to rank as the `hanwa` command does. It is
/// BM25 with other settings, so remote servers need nothing of hanwa.
class HANWA_API Weight : public Xapian::BM25Weight {
 public:
  Weight();
};

}  // namespace hanwa
