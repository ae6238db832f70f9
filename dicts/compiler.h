// Compiles a MeCab dictionary into hanwa's mapped format.
#pragma once

#include <hanwa/options.h>

#include <filesystem>

#include "lexicon/dictionary.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// How regular Japanese verbs are stored. Only `expanded` gives exactly MeCab's output.
enum class VerbForms : std::uint8_t {
  expanded,  ///< 消さ, 消し, 消す, ...
  endings,   ///< 消 + さ + なかっ + た
  affixes,   ///< 消 + さなかっ + た
};

struct BuildRequest {
  std::filesystem::path source;  ///< A folder with MeCab's source or compiled form.
  std::filesystem::path output;
  Language language = Language::automatic;  ///< Told from the words, if automatic.
  std::filesystem::path licence;  ///< Text to carry along; by default the source's COPYING.
  VerbForms verbs = VerbForms::expanded;
  std::filesystem::path unidic;  ///< A folder with UniDic's `sys.dic`, for spellings; or empty.
  std::filesystem::path hanja;   ///< libhangul's `hanja.txt`, for readings; or empty.
};

/// Gives the same bytes on every run. Throws `DictionaryError`.
void build_dictionary(const BuildRequest& request);

/// Compiles a dictionary that is in memory; `request.source` only names it in messages.
void build_dictionary(MecabDictionary source, const BuildRequest& request);

/// The licence that `dictionary` carries, and the credits for what the compiler added to it. Those
/// are not in the file: its fingerprint covers the licence, and databases record the fingerprint.
std::string licence_and_credits_of(const Dictionary& dictionary);

}  // namespace hanwa::dicts
