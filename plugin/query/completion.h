// Queries for text whose last word is unfinished: wildcards, and search as you type.
#pragma once

#include "query/masked_query.h"
#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// Matches where a word starts with the text of `run`, or where that runs through whole words into
/// the start of another: 東京大* finds 東京大学, which is indexed as two words. A word is taken as
/// it is written, not by its base form. In a partial run, the last syllable may be half typed.
Xapian::Query completions_of(const Run& run, std::string_view prefix, const Settings& settings,
                             QueryAnalyzer& analyzer);

}  // namespace hanwa::query
