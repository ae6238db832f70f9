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

/// One guess of an OCR engine at a character.
struct CharCandidate {
  std::string text;       ///< longer text counts as certain, if it is the first guess
  double confidence = 0;  ///< from 0 to 1; where it is 0, only the order counts
};

/// For each position of a text, its candidates from the best on.
using CandidateText = std::vector<std::vector<CharCandidate>>;

struct ChosenText {
  std::string text;                      ///< normalised
  std::vector<std::string> other_words;  ///< nouns that it may have had instead
};

/// Holds one thread's scratch space; dictionaries are shared, so make an analyzer for each thread.
/// Any bytes are accepted as text. The calls throw `DictionaryError` if the text needs a dictionary
/// that cannot be opened, and `ConfigError` for a user word that cannot be used.
class HANWA_API Analyzer {
 public:
  explicit Analyzer(const Options& options = {});
  Analyzer(Analyzer&& other) noexcept;
  Analyzer& operator=(Analyzer&& other) noexcept;
  ~Analyzer();

  /// Overrides `Options::language`.
  void set_language(Language language);

  /// The best analysis, unfiltered.
  std::vector<Token> analyze(std::string_view text);

  /// Up to `limit` analyses of each eojeol. The first is the one that `analyze` gives.
  std::vector<Eojeol> analyze_all(std::string_view text, std::size_t limit = 64);

  /// Up to `count` analyses of a sentence, best first. Throws `Error` for more than 16 KiB of text.
  std::vector<std::vector<Token>> analyze_nbest(std::string_view text, std::size_t count);

  /// The mix of candidates with the least dictionary cost plus doubt.
  ChosenText choose(const CandidateText& candidates);

 private:
  class HANWA_LOCAL Internal;
  std::unique_ptr<Internal> internal_;
};

}  // namespace hanwa
