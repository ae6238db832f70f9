// Joins the pieces that a dictionary makes of numbers and Latin words.
#pragma once

#include <vector>

#include "language/language_rules.h"
#include "language/morpheme.h"

namespace hanwa {

/// Makes one morpheme of each word that Xapian indexes whole (200B, 2.5kg, C++) and of each number
/// (三千, 3만), among the morphemes from index `first` on.
void join_words_and_numbers(const LanguageRules& rules, const Table<Tag>& tags,
                            std::u32string_view text, std::vector<Morpheme>& morphemes,
                            std::size_t first);

}  // namespace hanwa
