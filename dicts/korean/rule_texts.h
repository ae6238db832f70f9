// The text files that the build embeds in the compiler: rules/, model/ and the credits.
#pragma once

#include <string_view>

namespace hanwa::dicts {

std::string_view inflection_txt();
std::string_view adjacency_txt();
std::string_view contractions_txt();
std::string_view misspellings_txt();
std::string_view spellings_txt();
std::string_view syllable_analyses_txt();
std::string_view stem_counts_txt();
std::string_view weights_txt();
std::string_view credits_txt();

}  // namespace hanwa::dicts
