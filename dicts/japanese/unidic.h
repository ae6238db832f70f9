// The words of UniDic, which tells for each spelling which word it spells.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace hanwa::dicts {

/// One spelling of one word, in its base form.
struct UnidicWord {
  enum class Kind : std::uint8_t { noun, foreign_name, predicate, adverb, other };

  std::u32string spelling;  ///< normalised, and with today's kanji
  std::string lemma;        ///< names the word: 子供 for 子ども, 書く for 書ける
  Kind kind = Kind::other;
  int cost = 0;
  bool is_loanword = false;
  /// False where it is not pronounced as its lemma is: 書ける, おっさん, ヴァイオリン.
  bool sounds_like_lemma = true;
  bool is_potential = false;
};

/// Reads `sys.dic` in `folder`. Japanese names are left out, as UniDic gives all that sound alike
/// one lemma. Throws `DictionaryError`.
std::vector<UnidicWord> read_unidic(const std::filesystem::path& folder);

/// The value of each word in `Section::loanwords`.
std::map<std::string, std::uint32_t> loanwords_of(const std::vector<UnidicWord>& words);

}  // namespace hanwa::dicts
