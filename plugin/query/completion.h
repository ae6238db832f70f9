// Queries for text whose last word is unfinished: wildcards, and search as you type.
#pragma once

#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// Matches where a word starts with `text`, or where `text` runs through whole words into the start
/// of another: 東京大* finds 東京大学, which is indexed as two words.
Xapian::Query completions_of(std::string_view text, std::string_view prefix, ExpansionLimit limit,
                             const Settings& settings, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
