// Spelling suggestions for a query with placeholders.
#pragma once

#include <xapian.h>

#include <string>

#include "query/masked_query.h"
#include "query/query_analyzer.h"

namespace hanwa::query {

/// The query as typed with its misspelt words replaced, or "" if it has none.
/// `stock_correction` is the stock parser's suggestion for the masked text, or "".
std::string corrected_query(const MaskedQuery& masked, const std::string& stock_correction,
                            const Xapian::Database& database, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
