// The eight features of mecab-ko-dic: tag, meaning, final consonant, reading, type, first tag, last
// tag and expression.
#pragma once

#include <hanwa/options.h>
#include <hanwa/token.h>

#include <span>

#include "lexicon/dictionary.h"

namespace hanwa::korean {

std::string ko_dic_features(const Token& token);

/// `features` have "" for `*`.
UserWord user_word_of_ko_dic(const std::string& surface, std::vector<std::string> features,
                             std::span<const Tag> tags);

}  // namespace hanwa::korean
