// The one place that knows both languages: their rules, their tags and their dictionaries.
#include "segment/languages.h"

#include <hanwa/error.h>

#include "japanese/rules.h"
#include "korean/rules.h"

namespace hanwa {

const LanguageRules& rules_for(Language language) {
  return language == Language::korean ? korean::rules() : japanese::rules();
}

WordClass word_class_of(std::string_view tag) {
  for (const Language language : kLanguages) {
    const WordClass word_class = rules_for(language).word_class_of(tag);
    if (word_class != WordClass::other) return word_class;
  }
  return WordClass::other;
}

bool ends_as_base_form(std::string_view text) {
  return std::ranges::any_of(
      kLanguages, [&](Language language) { return rules_for(language).ends_as_base_form(text); });
}

std::shared_ptr<const Dictionary> find_dictionary(const Options& options, Language language) {
  const std::string& named = options_for(options, language).dictionary;
  const std::filesystem::path path =
      named.empty() ? installed_path(language) : std::filesystem::path(named);
  if (std::error_code ignored; !std::filesystem::exists(path, ignored)) {
    if (named.empty()) return nullptr;
    throw DictionaryError(named + ": no such dictionary; make it with `hanwa dict build`");
  }
  std::shared_ptr<const Dictionary> dictionary = open_shared(path, word_class_of);
  if (dictionary->language() != language) {
    throw DictionaryError(path.string() + ": a dictionary for \"" +
                          std::string(code_of(dictionary->language())) + "\", not for \"" +
                          std::string(code_of(language)) + '"');
  }
  return dictionary;
}

std::shared_ptr<const Dictionary> require_dictionary(const Options& options, Language language) {
  if (auto dictionary = find_dictionary(options, language)) return dictionary;
  throw DictionaryError(installed_path(language).string() +
                        " is missing; build hanwa with this language, or name a dictionary from "
                        "`hanwa dict build` in the configuration");
}

std::unique_ptr<WordFinder> make_finder(const Options& options, Language language,
                                        Vocabulary vocabulary) {
  return rules_for(language).make_finder(require_dictionary(options, language), options.normalize,
                                         vocabulary);
}

}  // namespace hanwa
