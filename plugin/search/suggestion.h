// Offers a query that would find something, in place of one that has found nothing.
#pragma once

#include <optional>

#include "search/search_context.h"

namespace hanwa {

/// `text` with the words corrected that no document has, if it then matches under `settings`.
std::optional<std::string> suggestion_for(SearchContext& context, std::string_view text,
                                          const SearchSettings& settings);

}  // namespace hanwa
