// The one place that knows both languages: their rules, their tags and their dictionaries.
#pragma once

#include <array>

#include "language/language_rules.h"
#include "lexicon/catalog.h"

namespace hanwa {

/// Text in Han characters alone goes to the first of these that is installed, or else to the last.
inline constexpr std::array kLanguagesForHan = {Language::japanese, Language::korean};

/// A value for each language but the automatic one.
template <class T>
class PerLanguage {
 public:
  T& operator[](Language language) { return values_[static_cast<std::size_t>(language) - 1]; }
  const T& operator[](Language language) const {
    return values_[static_cast<std::size_t>(language) - 1];
  }

 private:
  std::array<T, kLanguages.size()> values_{};
};

/// `language` must not be automatic.
const LanguageRules& rules_for(Language language);

/// The class of a tag of either language. Their tag sets have no name in common.
WordClass word_class_of(std::string_view tag);

/// True if some language says so.
bool ends_as_base_form(std::string_view text);

/// The dictionary that `options` name for `language`, or else the installed one; null if the
/// language was left out of the build. All callers in a process share one mapping of a file.
std::shared_ptr<const Dictionary> find_dictionary(const Options& options, Language language);

/// As `find_dictionary`, but throws `DictionaryError` where there is none.
std::shared_ptr<const Dictionary> require_dictionary(const Options& options, Language language);

/// The analyzer of `language`, without user words. Throws `DictionaryError`.
std::unique_ptr<WordFinder> make_finder(const Options& options, Language language,
                                        Vocabulary vocabulary);

}  // namespace hanwa
