// The weighting scheme that hanwa's queries are tuned for.
#pragma once

#include <hanwa/export.h>
#include <xapian.h>

namespace hanwa {

struct WeightSettings;

/// Pass `Weight(database)` to `Xapian::Enquire::set_weighting_scheme` to rank as the command does.
/// It is BM25 with other settings, so remote servers need nothing of hanwa.
class HANWA_API Weight : public Xapian::BM25Weight {
 public:
  /// For documents of any length.
  Weight();

  /// With the `Options::ranking` that the database records, or else for the length of its
  /// documents.
  explicit Weight(const Xapian::Database& database);

 private:
  HANWA_LOCAL explicit Weight(const WeightSettings& settings);
};

}  // namespace hanwa
