// What each language's analyzer offers to the code that both share.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "lexicon/draft.h"
#include "lexicon/lexicon.h"

namespace hanwa {

enum class Origin : std::uint8_t { dictionary, unknown, user };

/// Whether an analyzer uses the words that hanwa adds to a dictionary, or only those it came with.
enum class Vocabulary : std::uint8_t { tuned, raw };

/// An entry found in a text, between two character offsets.
struct Word {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  const Entry* entry = nullptr;
  std::int32_t cost = 0;
  Origin origin = Origin::dictionary;

  bool operator==(const Word&) const = default;
};

inline void shift(std::span<Word> words, std::uint32_t char_count) {
  for (Word& word : words) {
    word.begin += char_count;
    word.end += char_count;
  }
}

/// The text between two spaces, with the words beyond them. Null is the start or the end of a text.
struct EojeolInContext {
  std::u32string_view text;
  std::span<const Word> user_words;  ///< with offsets in `text`
  const Word* before = nullptr;
  const Word* after = nullptr;
};

/// The connection cost of two words that cannot be neighbours.
inline constexpr int kImpossible = 1 << 30;

/// Holds one thread's scratch space.
class WordFinder {
 public:
  WordFinder() = default;
  WordFinder(const WordFinder&) = delete;
  WordFinder& operator=(const WordFinder&) = delete;
  virtual ~WordFinder() = default;

  virtual const Lexicon& lexicon() const = 0;

  /// The fast path: replaces `path` with the cheapest analysis of `text`.
  virtual void best_path(std::u32string_view text, std::vector<Word>& path) = 0;

  /// Replaces `words` with every candidate in `text`, for a `Lattice`.
  virtual void all_words(std::u32string_view text, std::vector<Word>& words) = 0;

  /// The same for a search inside words. It may leave out those that are never found there.
  virtual void inner_words(std::u32string_view text, std::vector<Word>& words) {
    all_words(text, words);
  }

  /// Gives `visit` all grammatical analyses of `eojeol` and a few others, cheapest first, until it
  /// returns false. False if none is grammatical, or if only a `Lattice` can list them.
  using AnalysisVisitor = std::function<bool(std::span<const Word>, int cost)>;
  virtual bool visit_analyses(const EojeolInContext& /*eojeol*/, const AnalysisVisitor& /*visit*/) {
    return false;
  }

  /// Null stands for the start or the end of the text.
  virtual int connection_cost(const Word* left, const Word* right) const = 0;

  /// An unknown word for any range of characters.
  virtual Word unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) = 0;

  /// Gives each key of the dictionary, as character codes, with the entries that can be on a path.
  using KeyVisitor = std::function<void(std::span<const std::uint16_t>, std::span<const Entry>)>;
  virtual void for_each_key(const KeyVisitor& visit) const = 0;

  /// False for a path that needs an unknown word or a missing space.
  virtual bool is_grammatical(std::span<const Word> path) const = 0;

  /// True for a character that lies between words.
  virtual bool is_gap(char32_t c) = 0;
};

}  // namespace hanwa
