// Keeps internal terms out of the lists that programs show: suggested terms, and a query's terms.
#include <hanwa/terms.h>

#include <algorithm>

#include "database/internal_terms.h"
#include "preload/twins.h"

namespace Xapian {

using namespace hanwa::preload;

ESet Enquire::get_eset(termcount maxitems, const RSet& omrset, int flags,
                       const ExpandDecider* edecider, double min_wt) const {
  constexpr auto kStock = static_cast<ESet (Enquire::*)(
      termcount, const RSet&, int, const ExpandDecider*, double) const>(&Enquire::get_eset);
  const hanwa::ExpandDecider words;
  const ExpandDeciderAnd both(&words, edecider != nullptr ? edecider : &words);
  return call_stock<kStock>(*this, maxitems, omrset, flags, &both, min_wt);
}

/// Omega lists these as "matching" under each hit. Xapian and hanwa themselves need all of them.
// NOLINTNEXTLINE(readability-const-return-type): as Xapian declares it
const TermIterator Query::get_terms_begin() const {
  const auto all_of = [](const Query& query) { return call_stock<&Query::get_terms_begin>(query); };
  if (!has_made_twins() || get_type() == LEAF_TERM) return all_of(*this);
  std::vector<std::string> terms(all_of(*this), TermIterator());
  const bool has_internal = std::erase_if(terms, hanwa::is_internal_term) > 0;
  if (!has_internal || is_in_library(__builtin_return_address(0))) return all_of(*this);
  // Only Xapian can make a `TermIterator`. Positions keep the order.
  Query words;
  termpos position = 0;
  for (const std::string& term : terms) words |= Query(term, 1, ++position);
  return all_of(words);
}

}  // namespace Xapian
