// Asks for less, where a query has found nothing.
#pragma once

#include <optional>

#include "search/search_context.h"

namespace hanwa {

/// The query with its words apart, or else with as many of them as some document has, if that is
/// most of them or one of two. Nothing if neither would match. All else in the query stays.
std::optional<Xapian::Query> relaxed_query(SearchContext& context, std::string_view text,
                                           const SearchSettings& settings);

}  // namespace hanwa
