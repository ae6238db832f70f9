// The Japanese analyzer: Aho-Corasick finds the words, and Viterbi chooses among them.
#include "japanese/finder.h"

#include "japanese/trie_keys.h"

namespace hanwa::japanese {

Finder::Finder(std::shared_ptr<const Dictionary> dictionary, const Folding& folding,
               Vocabulary vocabulary)
    : lexicon_(std::move(dictionary)), lookup_(lexicon_, folding, vocabulary), viterbi_(lexicon_) {}

void Finder::best_path(std::u32string_view text, std::vector<Word>& path) {
  lookup_.scan(text);
  viterbi_.search(lookup_, static_cast<std::uint32_t>(text.size()), path);
}

void Finder::all_words(std::u32string_view text, std::vector<Word>& words) {
  words.clear();
  lookup_.scan(text);
  const auto add = [&](const Match& match, std::uint32_t end, Origin origin) {
    for (const Entry& entry : lexicon_.entries().slice(match.first_entry, match.entry_count)) {
      words.push_back({match.begin, end, &entry, entry.cost, origin});
    }
  };
  for (std::uint32_t end = 1; end <= text.size(); ++end) {
    lookup_.for_each_match(end, [&](const Match& match) { add(match, end, Origin::dictionary); });
  }
  for (std::uint32_t begin = 0; begin < text.size(); ++begin) {
    if (!lookup_.may_start_unknown_at(begin)) continue;
    for_each_bit(lookup_.unknown_lengths_at(begin), [&](std::uint32_t length) {
      add(lookup_.unknown_words_at(begin), begin + length, Origin::unknown);
    });
  }
}

int Finder::connection_cost(const Word* left, const Word* right) const {
  return lexicon_.connection_cost(left != nullptr ? left->entry : nullptr,
                                  right != nullptr ? right->entry : nullptr);
}

Word Finder::unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) {
  const Entry& entry = lexicon_.entries()[lookup_.first_unknown_entry_for(text[begin])];
  return {begin, end, &entry, entry.cost, Origin::unknown};
}

void Finder::for_each_key(const KeyVisitor& visit) const {
  lexicon_.dictionary().verify_words();
  const Table<Key> keys = lexicon_.dictionary().table<Key>(Section::keys);
  for_each_trie_path(
      lexicon_.dictionary().table<State>(Section::states),
      [&](std::vector<std::uint16_t>& codes, const State& state) {
        const EntryRange& range = keys[state.longest_key].entries;
        if (range.char_count != codes.size()) return;
        std::ranges::reverse(codes);
        visit(codes, lexicon_.entries().slice(range.first, range.added_count + range.listed_count));
      });
}

bool Finder::is_grammatical(std::span<const Word> path) const {
  return std::ranges::count(path, Origin::unknown, &Word::origin) == 0;
}

}  // namespace hanwa::japanese
