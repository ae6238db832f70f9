// Counts the values of a filter field among the hits.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <map>
#include <string>
#include <vector>

namespace hanwa {

/// Values that differ only in case or width count as one, spelt as the first hit has it. `matches`
/// are in rising order. The counts come from the field's terms, so any database has them.
std::map<std::string, std::size_t> count_facet(const Xapian::Database& database, const Field& field,
                                               const std::vector<Xapian::docid>& matches);

}  // namespace hanwa
