// Finds and opens the dictionary that a configuration asks for.
#include "lexicon/catalog.h"

#include <hanwa/error.h>

#include <map>
#include <mutex>

namespace hanwa {
namespace {

namespace fs = std::filesystem;

/// The first that exists of: the folder beside the running program's, the install folder, and the
/// build tree, for programs that link a hanwa which was never installed.
fs::path dictionary_folder() {
  std::error_code ignored;
  const fs::path program = fs::read_symlink("/proc/self/exe", ignored);
  for (fs::path folder : {program.parent_path().parent_path() / HANWA_RELATIVE_DATA_DIR,
                          fs::path(HANWA_INSTALLED_DATA_DIR), fs::path(HANWA_BUILT_DATA_DIR)}) {
    if (folder.is_absolute() && fs::is_directory(folder, ignored)) return folder;
  }
  return HANWA_INSTALLED_DATA_DIR;
}

fs::path installed_path(Language language) {
  return dictionary_folder() / (std::string(code_of(language)) + ".dict");
}

/// Xapian programs often make a parser for each query, which must not map and check 50 MB each
/// time. So open dictionaries are remembered, the library's only process-wide state.
std::shared_ptr<const Dictionary> open_shared(const fs::path& path) {
  struct Opened {
    fs::file_time_type write_time;
    std::shared_ptr<const Dictionary> dictionary;
  };
  static std::mutex mutex;
  static std::map<fs::path, Opened> opened_by_path;

  std::error_code ignored;  // Opening reports it.
  const fs::file_time_type write_time = fs::last_write_time(path, ignored);
  const std::scoped_lock lock(mutex);
  Opened& opened = opened_by_path[fs::absolute(path)];
  if (!opened.dictionary || opened.write_time != write_time) {
    opened = {write_time, std::make_shared<const Dictionary>(path)};
  }
  return opened.dictionary;
}

}  // namespace

std::string_view code_of(Language language) {
  if (language == Language::automatic) return "auto";
  return language == Language::korean ? "ko" : "ja";
}

std::shared_ptr<const Dictionary> find_dictionary(const Options& options, Language language) {
  const std::string& named = options_for(options, language).dictionary;
  const fs::path path = named.empty() ? installed_path(language) : fs::path(named);
  if (std::error_code ignored; !fs::exists(path, ignored)) {
    if (named.empty()) return nullptr;
    throw DictionaryError(named + ": no such dictionary; make it with `hanwa dict build`");
  }
  std::shared_ptr<const Dictionary> dictionary = open_shared(path);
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

}  // namespace hanwa
