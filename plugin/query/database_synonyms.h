// The synonyms that a Xapian database holds, found by typed form and by base form.
#pragma once

#include <xapian.h>

#include <span>
#include <string>
#include <vector>

#include "query/query_analyzer.h"

namespace hanwa::query {

struct MultiwordSynonyms {
  std::size_t word_count = 0;  ///< 0 for none
  std::vector<std::string> terms;
};

/// Those of the longest key that is two or more of `words`, from the first on.
MultiwordSynonyms multiword_synonyms_of(std::span<const std::string> words,
                                        const Xapian::Database& database, QueryAnalyzer& analyzer);

/// The synonyms of any of `keys`, or an empty query.
Xapian::Query synonyms_of(std::span<const std::string> keys, const Xapian::Database& database);

}  // namespace hanwa::query
