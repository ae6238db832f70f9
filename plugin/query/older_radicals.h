// Reads a query as release 0.1.0 read documents, which took the radical ⻑ for a symbol, not for
// 長.
#pragma once

#include <xapian.h>

#include <memory>
#include <string>
#include <string_view>

#include "query/masked_query.h"
#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// What it takes to make that release's query for one text.
struct OlderRadicals {
  /// Null unless `text` has such a radical, and the database may have documents of that release.
  static std::unique_ptr<OlderRadicals> of(std::string_view text, QueryAnalyzer& analyzer,
                                           const Settings& settings);

  Run in_place_of(Run run) const {
    run.text = text;
    return run;
  }

  std::string text;        ///< In normal form, but for its radicals.
  QueryAnalyzer analyzer;  ///< It leaves those as they are.
  Settings settings;
};

/// Keeps `query` from today's documents, where what is left of ⻑崎 would find any 崎.
Xapian::Query in_older_documents(const Xapian::Query& query);

}  // namespace hanwa::query
