// Compiles a MeCab dictionary into hanwa's mapped format.
#pragma once

#include <hanwa/options.h>

#include <filesystem>

namespace hanwa::dicts {

struct BuildRequest {
  std::filesystem::path source;  ///< A folder with MeCab's source or compiled form.
  std::filesystem::path output;
  Language language = Language::automatic;  ///< Told from the words, if automatic.
  std::filesystem::path licence;  ///< Text to carry along; by default the source's COPYING.
};

/// Gives the same bytes on every run. Throws `DictionaryError`.
void build_dictionary(const BuildRequest& request);

}  // namespace hanwa::dicts
