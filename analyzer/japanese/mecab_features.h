// The nine features of IPADIC: a tag of four levels, conjugation type and form, base form, reading
// and pronunciation.
#pragma once

#include <hanwa/options.h>
#include <hanwa/token.h>

#include <span>

#include "lexicon/lexicon.h"

namespace hanwa::japanese {

/// What MeCab prints for an entry of `lexicon`, after the surface and the tab.
std::string listed_features(const Lexicon& lexicon, const Entry& entry);

/// Empty if it has none.
std::string listed_reading(const Lexicon& lexicon, const Entry& entry);

/// For a word that the dictionary does not list.
std::string ipadic_features(const Token& token);

/// `features` have "" for `*`, and may be UniDic's too. Throws `ConfigError` for Sudachi's.
UserWord user_word_of_ipadic(const std::string& surface, std::vector<std::string> features,
                             std::span<const Tag> tags);

}  // namespace hanwa::japanese
