// Where the dictionaries are installed, and those that are open.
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

std::filesystem::path installed_path(Language language);

/// Xapian programs often make a parser for each query, which must not map and check 20 MB each
/// time. So all callers in a process share one mapping of a file, until the file changes.
std::shared_ptr<const Dictionary> open_shared(const std::filesystem::path& path,
                                              TagClassifier word_class_of);

}  // namespace hanwa
