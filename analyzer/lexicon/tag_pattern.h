// The names by which a configuration refers to parts of speech.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "lexicon/dictionary.h"

namespace hanwa {

/// How closely `pattern` names `tag`: 0 for not at all, least for a common name such as `noun`,
/// more for a longer prefix, most for the whole tag. Kuromoji's and Nori's spellings count too:
/// `助詞-格助詞`, `E`, `nng`.
std::size_t specificity(std::string_view pattern, const Tag& tag);

/// Throws `ConfigError`, with the nearest valid name, unless `pattern` is a common name, matches
/// one of `tags`, or is one of IPADIC's tags that no word has.
void check_tag_pattern(std::string_view pattern, std::span<const Tag> tags);

/// The tag for a user word whose part of speech is given as `pattern`, or left empty.
std::uint16_t tag_for_user_word(std::string_view pattern, std::span<const Tag> tags);

}  // namespace hanwa
