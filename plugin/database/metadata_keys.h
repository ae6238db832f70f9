// The keys under which a database records how it was indexed.
#pragma once

#include "lexicon/catalog.h"

namespace hanwa {

inline constexpr const char* kFormatKey = "hanwa:term-format";
inline constexpr const char* kConfigKey = "hanwa:config";
inline constexpr const char* kDictionaryKeyPrefix = "hanwa:dictionary:";

inline std::string dictionary_key(Language language) {
  return kDictionaryKeyPrefix + std::string(code_of(language));
}

inline bool is_recorded_options_key(const std::string& key) {
  return key == kFormatKey || key == kConfigKey || key.starts_with(kDictionaryKeyPrefix);
}

}  // namespace hanwa
