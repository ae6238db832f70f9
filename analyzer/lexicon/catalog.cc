// Where the dictionaries are installed, and those that are open.
#include "lexicon/catalog.h"

#include <dlfcn.h>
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

}  // namespace

std::string_view code_of(Language language) {
  if (language == Language::automatic) return "auto";
  return language == Language::korean ? "ko" : "ja";
}

fs::path installed_path(Language language) {
  static const fs::path folder = find_dictionary_folder();
  return folder / (std::string(code_of(language)) + ".dict");
}

std::shared_ptr<const Dictionary> open_shared(const fs::path& path, TagClassifier word_class_of) {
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
    opened = {write_time, std::make_shared<const Dictionary>(path, word_class_of)};
  }
  return opened.dictionary;
}

}  // namespace hanwa
