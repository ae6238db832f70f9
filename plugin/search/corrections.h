// The words of a database that a mistyped word may have been meant as.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "search/search_context.h"

namespace hanwa {

/// The likeliest first. Each is made of terms that the database has under `prefix`, though perhaps
/// in no one document.
std::vector<std::string> corrections_of(SearchContext& context, std::string_view word,
                                        std::string_view prefix);

}  // namespace hanwa
