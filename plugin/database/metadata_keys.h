// The keys under which a database records how it was indexed.
#pragma once

#include "lexicon/catalog.h"

namespace hanwa {

inline constexpr const char* kFormatKey = "hanwa:term-format";
inline constexpr const char* kConfigKey = "hanwa:config";

inline std::string dictionary_key(Language language) {
  return "hanwa:dictionary:" + std::string(code_of(language));
}

}  // namespace hanwa
