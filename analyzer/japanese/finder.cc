// The Japanese analyzer: Aho-Corasick finds the words, and Viterbi chooses among them.
#include "japanese/finder.h"

#include "io/csv.h"
#include "japanese/conjugation.h"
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

std::vector<DraftEntry> Finder::entries_for(const std::u32string& word, const DraftPiece& piece,
                                            int cost) const {
  if (is_predicate(lexicon_.tags()[piece.tag].word_class)) {
    return conjugate(lexicon_, word, piece, cost);
  }
  const TagIds ids = lexicon_.dictionary().table<TagIds>(Section::tag_ids)[piece.tag];
  return {{word, {ids.left_id, ids.right_id, to_cost(cost), 0, 0}, {piece}}};
}

std::string Finder::reading_of(std::u32string_view /*surface*/, const Entry* entry) const {
  constexpr std::size_t kReadingField = 7;
  if (entry == nullptr) return {};
  const std::vector<std::string> fields = split_csv(features_of(lexicon_, *entry));
  return fields.size() > kReadingField && fields[kReadingField] != "*" ? fields[kReadingField] : "";
}

std::string features_of(const Lexicon& lexicon, const Entry& entry) {
  const Dictionary& dictionary = lexicon.dictionary();
  const auto index = static_cast<std::size_t>(&entry - lexicon.entries().all().data());
  const Features& features = dictionary.unchecked_table<Features>(Section::features)[index];
  dictionary.spot_check(Section::features, features);
  std::string line(dictionary.string_at(Section::feature_strings, features.grammar));
  if (features.words != 0)
    line.append(",").append(dictionary.string_at(Section::feature_strings, features.words));
  return line;
}

}  // namespace hanwa::japanese
