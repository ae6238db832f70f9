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

/// The tag for a user word whose part of speech is given as `pattern`, or left empty. Where that
/// leaves the choice open, it is the first of `plain_tags` that matches.
std::uint16_t tag_for_user_word(std::string_view pattern, std::span<const Tag> tags,
                                std::span<const std::string_view> plain_tags);

/// The longest tag that the first of `levels` make up. Users invent labels, such as カスタム名詞,
/// and subdivisions of their own.
std::string known_tag_in(std::span<const std::string> levels, std::span<const Tag> tags);

}  // namespace hanwa
