// Takes the Korean and Japanese out of a query, so that the stock parser can read its syntax.
//
// Xapian's parser has no hook for a tokenizer. Each run of text that needs analysis is therefore
// replaced by a placeholder word, and the parsed tree is rewritten afterwards.
#pragma once

#include "query/masked_query.h"
#include "query/settings.h"
#include "query/synonym_table.h"

namespace hanwa::query {

/// `flags` are the parser's. The words left in place are normalised too: ＵＳＢ becomes USB.
MaskedQuery mask(std::string_view query, unsigned flags, const Settings& settings,
                 QueryAnalyzer& analyzer, const SynonymTable& synonyms, Normalizer& normalizer);

}  // namespace hanwa::query
