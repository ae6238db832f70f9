// Morphological analysis of Korean and Japanese, without Xapian.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// A morpheme. Those that melt together, like the 하다 and 았 of 했, share a range.
struct Token {
  std::string surface;    ///< the original bytes
  std::string base;       ///< the dictionary form, normalised; a Korean predicate's ends in 다
  std::string pos;        ///< an IPADIC tag such as `名詞,一般`, or a Sejong tag such as `NNG`
  std::string reading;    ///< katakana for Japanese, Hangul for hanja; empty if there is none
  std::size_t start = 0;  ///< byte offsets into the text
  std::size_t end = 0;
  bool is_unknown = false;   ///< guessed, or joined from pieces like a number
  std::vector<Token> parts;  ///< of a compound

  bool operator==(const Token&) const = default;
};

/// One way to read an eojeol. Analyses that differ only in their tags are merged.
struct Analysis {
  std::vector<Token> tokens;                       ///< with the tags of the best of them
  std::vector<std::vector<std::string>> tag_sets;  ///< for each token, all its tags, best first
  int cost = 0;                                    ///< how much worse than the first analysis
};

/// A stretch of text between spaces.
struct Eojeol {
  std::string surface;
  std::size_t start = 0;
  std::size_t end = 0;
  std::vector<Analysis> analyses;  ///< best first
};

/// Holds one thread's scratch space; dictionaries are shared, so make an analyzer for each thread.
/// Any bytes are accepted as text. The calls throw `DictionaryError` if the text needs a dictionary
/// that cannot be opened, and `ConfigError` for a user word that cannot be used.
class Analyzer {
 public:
  explicit Analyzer(const Options& options = {});
  Analyzer(Analyzer&&) noexcept;
  Analyzer& operator=(Analyzer&&) noexcept;
  ~Analyzer();

  /// Overrides `Options::language`.
  void set_language(Language language);

  /// The best analysis, unfiltered.
  std::vector<Token> analyze(std::string_view text);

  /// Up to `limit` analyses of each eojeol. The first is the one that `analyze` gives.
  std::vector<Eojeol> analyze_all(std::string_view text, std::size_t limit = 64);

 private:
  std::unique_ptr<class Segmenter> segmenter_;
};

}  // namespace hanwa
