// Morphological analysis of Korean and Japanese, without Xapian.
#pragma once

#include <hanwa/candidates.h>
#include <hanwa/error.h>
#include <hanwa/options.h>
#include <hanwa/token.h>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// Holds one thread's scratch space; dictionaries and compiled user words are shared by all objects
/// with equal options, so make an analyzer for each thread. Any bytes are accepted as text. The
/// calls throw `DictionaryError` if the text needs a dictionary that cannot be opened, and
/// `ConfigError` for a user word that cannot be used.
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
