// The weighting scheme that hanwa's queries are tuned for.
#include <hanwa/weight.h>

#include <algorithm>

#include "database/recorded_model.h"
#include "weight_settings.h"

namespace hanwa {

WeightSettings weight_settings_for(const Xapian::Database& database, const Ranking& ranking) {
  // A sentence is about each word that it has; a long page, about those that it repeats.
  const double k1 = std::clamp(database.get_avlength() / 700, 0.3, 1.5);
  return {ranking.k1.value_or(k1), ranking.b.value_or(WeightSettings{}.b)};
}

WeightSettings weight_settings_for(const Xapian::Database& database) {
  const std::shared_ptr<const Model> model = stored_model(database);
  return weight_settings_for(database, model ? model->options().ranking : Ranking{});
}

Weight::Weight(const WeightSettings& settings)
    : BM25Weight(settings.k1, WeightSettings::kK2, WeightSettings::kK3, settings.b,
                 WeightSettings::kMinNormalLength) {}

Weight::Weight() : Weight(WeightSettings{}) {}

Weight::Weight(const Xapian::Database& database) : Weight(weight_settings_for(database)) {}

}  // namespace hanwa
