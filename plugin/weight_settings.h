// The settings of BM25 that `Weight` has.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

namespace hanwa {

struct WeightSettings {
  static constexpr double kK2 = 0;
  static constexpr double kK3 = 1;
  static constexpr double kMinNormalLength = 0;

  double k1 = 0.5;
  double b = 0.9;

  Xapian::BM25Weight weight() const { return {k1, kK2, kK3, b, kMinNormalLength}; }
};

/// Those of `ranking`, and for what it leaves open those that suit the database.
WeightSettings weight_settings_for(const Xapian::Database& database, const Ranking& ranking);

/// With the ranking that the database records.
WeightSettings weight_settings_for(const Xapian::Database& database);

}  // namespace hanwa
