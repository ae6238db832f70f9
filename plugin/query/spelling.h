// Spelling suggestions for a query with placeholders.
#pragma once

#include <xapian.h>

#include <string>

#include "query/reader.h"
#include "query/scanner.h"

namespace hanwa::query {

/// The query as typed with its misspelt words replaced, or "" if it has none.
/// `stock_correction` is the stock parser's suggestion for the scanned text, or "".
std::string corrected_query(const ScannedQuery& scanned, const std::string& stock_correction,
                            const Xapian::Database& database, Reader& reader);

}  // namespace hanwa::query
