// Shows a query's terms beside a document's, and says why they do or do not match.
#pragma once

#include "search/search_context.h"

namespace hanwa {

/// Lines of text for a person. Throws `Error` if no document has the id.
std::string explain(SearchContext& context, std::string_view query_text,
                    const SearchSettings& settings, const std::string& id);

}  // namespace hanwa
