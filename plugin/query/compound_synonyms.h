// The configuration's synonyms for a part of a compound: 게이밍랩톱 finds 게이밍노트북.
#pragma once

#include "query/synonym_table.h"

namespace hanwa::query {

/// The text of the word that `tokens` spell, with synonyms for one or more of its parts.
std::vector<std::string> with_synonyms_of_parts(std::span<const QueryToken> tokens,
                                                const SynonymTable& synonyms);

}  // namespace hanwa::query
