// The Korean analyzer, as shared code sees it.
#include "korean/finder.h"

#include "korean/split_analyses.h"
#include "lattice/lattice.h"

namespace hanwa::korean {

Finder::Finder(std::shared_ptr<const Dictionary> dictionary, const Folding& folding,
               Vocabulary vocabulary)
    : lexicon_(std::move(dictionary)),
      vocabulary_(vocabulary),
      lookup_(lexicon_, folding, vocabulary),
      search_(lexicon_, lookup_) {}

void Finder::best_path(std::u32string_view text, std::vector<Word>& path) {
  if (vocabulary_ == Vocabulary::tuned) return search_.search(text, path);
  all_words(text, path);
  path = Lattice(*this, text, path).best_path({}).value_or(Path{}).words;
}

void Finder::all_words(std::u32string_view text, std::vector<Word>& words) {
  words.clear();
  lookup_.load_and_encode(text);
  const auto size = static_cast<std::uint32_t>(text.size());
  std::uint32_t limit = 0;
  for (std::uint32_t at = 0; at < size; ++at) {
    if (is_space(text[at])) limit = at + 1;
    lookup_.add_words_ending_at(limit, at + 1, words);
    lookup_.for_each_unknown_noun(at, size, [&](std::uint32_t end, int cost) {
      const Entry& entry = lookup_.unknown_entry(WordLookup::unknown_kind_of(text[end - 1]));
      words.push_back({at, end, &entry, entry.cost + cost, Origin::unknown});
    });
  }
}

/// Only listed words, and of those of one syllable only the first: each syllable is a dozen words.
void Finder::inner_words(std::u32string_view text, std::vector<Word>& words) {
  words.clear();
  lookup_.load_and_encode(text);
  for (std::uint32_t end = 1; end <= text.size(); ++end) {
    lookup_.for_each_key(0, end, [&](std::uint32_t begin, std::span<const Entry> entries) {
      if (begin > 0 && end - begin < 2) return;
      for (const Entry& entry : entries)
        words.push_back({begin, end, &entry, entry.cost, Origin::dictionary});
    });
  }
}

bool Finder::visit_analyses(const EojeolInContext& eojeol, const AnalysisVisitor& visit) {
  lookup_.load_and_encode(eojeol.text);
  const Mach mach(lookup_, 0, static_cast<std::uint32_t>(eojeol.text.size()), eojeol.user_words);
  if (mach.analyses().empty()) return false;

  // A barred connection is only costly here, as all may be barred by a neighbour.
  const auto connection_cost = [&](const Word* left, const Word* right) {
    return stored_connection_cost(left != nullptr ? left : eojeol.before,
                                  right != nullptr ? right : eojeol.after,
                                  left == nullptr || right == nullptr);
  };
  const std::vector<Path> splits = split_analyses_of(lookup_, eojeol.user_words, connection_cost);
  auto split = splits.begin();
  bool wants_more = true;
  const auto visit_splits_below = [&](int cost) {
    for (; wants_more && split != splits.end() && split->cost < cost; ++split)
      wants_more = visit(split->words, split->cost);
  };
  visit_by_cost(mach, connection_cost, [&](std::span<const Word> words, int cost) {
    visit_splits_below(cost);
    wants_more = wants_more && visit(words, cost);
    return wants_more;
  });
  visit_splits_below(kImpossible);
  return true;
}

int Finder::stored_connection_cost(const Word* left, const Word* right, bool has_space) const {
  const std::uint16_t left_id = right != nullptr ? right->entry->left_id : kEndOfText;
  const std::uint16_t right_id = left != nullptr ? lexicon_.right_id_of(*left->entry) : 0;
  return lookup_.costs_before(left_id, has_space)[right_id];
}

int Finder::connection_cost(const Word* left, const Word* right) const {
  const bool touches = left != nullptr && right != nullptr && left->end == right->begin;
  const int cost = stored_connection_cost(left, right, !touches);
  return cost == kBarred ? kImpossible : cost;
}

Word Finder::unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) {
  lookup_.load(text);
  return lookup_.unknown_word(WordLookup::unknown_kind_of(text[end - 1]), begin, end);
}

void Finder::for_each_key(const KeyVisitor& visit) const {
  lexicon_.dictionary().verify_words();
  lookup_.trie().for_each_key([&](const std::vector<std::uint16_t>& codes, const State& state) {
    visit(codes, lexicon_.entries().slice(state.first_entry, state.active_count));
  });
}

bool Finder::is_grammatical(std::span<const Word> path) const {
  const Shape* left = nullptr;
  for (const Word& word : path) {
    const Shape& shape = lookup_.shapes()[word.entry->shape];
    if (word.origin == Origin::unknown && shape.first_tag == tag("NNP")) return false;
    if (left != nullptr && !adjoins(*left, shape.left_tags, shape.left_forms)) return false;
    left = &shape;
  }
  return true;
}

}  // namespace hanwa::korean
