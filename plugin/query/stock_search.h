// Finds a run in the documents that Xapian's own generator indexed.
#pragma once

#include "query/masked_query.h"
#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// `query`, which finds `run` in hanwa's documents, widened to the others of the database.
///
/// Those have a term for each stretch between spaces or punctuation, such as 학교에 or
/// 京都で手紙を書いた, or else n-grams. So the database's terms are read, and those that may hold
/// the run's words are analysed as the text that they are.
Xapian::Query with_stock_documents(const Xapian::Query& query, const Run& run,
                                   const std::string& prefix, unsigned flags,
                                   const Settings& settings, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
