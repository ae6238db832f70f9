// Finds and opens the dictionary that a configuration asks for.
#pragma once

#include <hanwa/options.h>

#include <memory>
#include <string_view>

#include "lexicon/dictionary.h"

namespace hanwa {

inline constexpr std::array kLanguages = {Language::korean, Language::japanese};

/// "auto", "ko" or "ja".
std::string_view code_of(Language language);

inline const LanguageOptions& options_for(const Options& options, Language language) {
  if (language == Language::korean) return options.korean;
  return options.japanese;
}

inline LanguageOptions& options_for(Options& options, Language language) {
  if (language == Language::korean) return options.korean;
  return options.japanese;
}

/// The dictionary that `options` name for `language`, or else the installed one; null if the
/// language was left out of the build. All callers in a process share one mapping of a file.
std::shared_ptr<const Dictionary> find_dictionary(const Options& options, Language language);

/// As `find_dictionary`, but throws `DictionaryError` where there is none.
std::shared_ptr<const Dictionary> require_dictionary(const Options& options, Language language);

}  // namespace hanwa
