// The cheapest path through a scanned text, found in one append-only array.
#pragma once

#include <vector>

#include "japanese/unknown_words.h"

namespace hanwa::japanese {

/// Takes words in the order in which the automaton yields them, by end, so that the words ending at
/// one offset are adjacent and can be pruned together. It finds MeCab's path, ties included.
class Viterbi {
 public:
  explicit Viterbi(const Lexicon& lexicon, Instructions instructions = Instructions::fastest)
      : entries_(lexicon.entries()), pricer_(lexicon), unknown_words_(lexicon, instructions) {}

  /// Of the text that `lookup` has scanned.
  void search(WordLookup& lookup, std::uint32_t char_count, std::vector<Word>& path);

  /// The words that one starting at `char_offset` could follow, in the last search.
  std::span<const Node> nodes_before(std::uint32_t char_offset) const {
    return columns_[char_offset];
  }

 private:
  using Column = std::span<Node>;

  bool fill_columns(WordLookup& lookup, std::uint32_t char_count);
  Priced price_keys(const WordLookup& lookup, const Key* key, const Column* column,
                    Node* out) const;
  Node* prune_with_unknown_words(std::size_t end, Node* first, Priced listed) const;
  const Key& long_key_of(const WordLookup& lookup, Node node, std::uint32_t end) const;
  Word word_of(const WordLookup& lookup, Node node, std::uint32_t end) const;
  void trace(const WordLookup& lookup, std::uint32_t char_count, std::vector<Word>& path);

  Table<Entry> entries_;
  Pricer pricer_;
  std::vector<Node> nodes_;
  const Node* limit_ = nullptr;  // Up to here, `nodes_` has room for the entries of one more key.
  std::vector<Column> columns_;
  std::vector<Word> words_;  // The path, filled in from its end.
  UnknownWords unknown_words_;
};

}  // namespace hanwa::japanese
