// Finds and opens the dictionary that a configuration asks for.
#include "lexicon/catalog.h"

#include <dlfcn.h>
#include <hanwa/error.h>
#include <link.h>

#include <map>
#include <mutex>

namespace hanwa {
namespace {

namespace fs = std::filesystem;

/// The library, module or program that this code is part of.
fs::path own_file() {
  Dl_info symbol{};
  void* object = nullptr;
  dladdr1(reinterpret_cast<void*>(&own_file), &symbol, &object, RTLD_DL_LINKMAP);
  const std::string name = object != nullptr ? static_cast<link_map*>(object)->l_name : "";
  std::error_code ignored;
  return fs::canonical(name.empty() ? "/proc/self/exe" : name, ignored);
}

/// No path is compiled in, so an install can be moved. The folder lies beside a Python module, one
/// level up from bin/ or lib/, or two from lib/x86_64-linux-gnu/.
fs::path find_dictionary_folder() {
  const fs::path own = own_file().parent_path();
  for (const fs::path& prefix : {own, own.parent_path(), own.parent_path().parent_path()}) {
    if (std::error_code ignored; fs::is_directory(prefix / HANWA_DATA_DIR, ignored))
      return prefix / HANWA_DATA_DIR;
  }
  return own.parent_path() / HANWA_DATA_DIR;
}

fs::path installed_path(Language language) {
  static const fs::path folder = find_dictionary_folder();
  return folder / (std::string(code_of(language)) + ".dict");
}

/// Xapian programs often make a parser for each query, which must not map and check 20 MB each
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
