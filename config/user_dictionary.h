// Reads user dictionaries: our own lines, and Nori's, Kuromoji's and MeCab's.
#pragma once

#include <hanwa/options.h>

#include <memory>

#include "line_file.h"
#include "segment/languages.h"
#include "segment/user_entries.h"

namespace hanwa::config {

class UserDictionaryReader {
 public:
  /// Throws `DictionaryError` if the language's dictionary cannot be opened.
  UserDictionaryReader(const Options& options, Language language);

  /// Throws one `ConfigError` that lists every fault by file and line.
  std::vector<UserWord> read_file(const NamedText& file);

  /// Each line's format is told from its shape. Throws `ConfigError`.
  UserWord read_line(std::string_view line);

  /// Throws `ConfigError` if the word could not be analysed with.
  void check(const UserWord& word) { entry_maker_.entries_of(word); }

 private:
  bool is_tag(std::string_view name) const;
  bool has_no_fields(std::string_view line) const;
  UserWord parse(std::string_view line) const;
  UserWord from_words(std::string_view line) const;
  UserWord from_kuromoji(std::vector<std::string> fields) const;
  UserWord from_mecab(std::vector<std::string> fields) const;

  const LanguageRules* rules_;
  std::shared_ptr<const Dictionary> dictionary_;
  UserEntryMaker entry_maker_;
};

}  // namespace hanwa::config
