// The Korean analyzer: MACH, with mecab-ko-dic's costs to choose among the analyses.
#include "korean/finder.h"

#include <hanwa/error.h>

#include <bit>

#include "lattice/lattice.h"
#include "text/utf8.h"

namespace hanwa::korean {

Finder::Finder(std::shared_ptr<const Dictionary> dictionary, const Folder& folder,
               Vocabulary vocabulary)
    : lexicon_(std::move(dictionary)),
      vocabulary_(vocabulary),
      lookup_(lexicon_, folder, vocabulary),
      search_(lexicon_, lookup_) {}

void Finder::best_path(std::u32string_view text, std::vector<Word>& path) {
  if (vocabulary_ == Vocabulary::tuned) return search_.search(text, path);
  all_words(text, path);
  path = Lattice(*this, text, path).best_path({}).value_or(Path{}).words;
}

void Finder::all_words(std::u32string_view text, std::vector<Word>& words) {
  words.clear();
  lookup_.load(text);
  const auto size = static_cast<std::uint32_t>(text.size());
  for (std::uint32_t at = 0; at < size; ++at) lookup_.encode(0, at);
  std::uint32_t limit = 0;
  for (std::uint32_t at = 0; at < size; ++at) {
    const std::uint32_t end = at + 1;
    if (is_space(text[at])) {
      limit = end;
      continue;
    }
    lookup_.for_each_key(limit, end, [&](std::uint32_t begin, std::span<const Entry> entries) {
      for (const Entry& entry : entries) {
        if (!lookup_.is_in_use(lookup_.shapes()[entry.shape])) continue;
        words.push_back({begin, end, &entry, entry.cost, Origin::dictionary});
      }
    });
    lookup_.for_each_unknown_noun(at, size, [&](std::uint32_t noun_end, int cost) {
      const Entry& entry = lookup_.unknown_entry(WordLookup::unknown_kind_of(text[noun_end - 1]));
      words.push_back({at, noun_end, &entry, entry.cost + cost, Origin::guess});
    });
    if (const UnknownKind kind = WordLookup::unknown_kind_of(text[at]); !is_noun(kind)) {
      lookup_.for_each_run(kind, limit, size, end, [&](std::uint32_t begin) {
        words.push_back(lookup_.unknown_word(kind, begin, end));
      });
    }
  }
}

int Finder::connection_cost(const Word* left, const Word* right) const {
  const bool touches = left != nullptr && right != nullptr && left->end == right->begin;
  const int cost =
      lookup_.costs_before(right != nullptr ? right->entry->left_id : kEndOfText,
                           !touches)[left != nullptr ? lexicon_.right_id_of(*left->entry) : 0];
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
    if (word.origin == Origin::guess && shape.first_tag == tag("NNP")) return false;
    if (left != nullptr && !adjoins(*left, shape.left_tags, shape.left_forms)) return false;
    left = &shape;
  }
  return true;
}

const Grammar& Finder::grammar() const {
  if (!grammar_) grammar_.emplace(lexicon_.dictionary().bytes(Section::grammar));
  return *grammar_;
}

std::vector<ShapedDraft> Finder::inflected_entries(std::u32string_view word,
                                                   const DraftPiece& piece, int cost) const {
  // MeCab's user files list the bare stem.
  if (word.size() > 1 && word.ends_with(U'다')) word.remove_suffix(1);
  if (!is_syllable(word.back())) {
    throw ConfigError("cannot conjugate \"" + to_utf8(word) + "\": a stem must end in Hangul");
  }
  DraftPiece stem = piece;
  if (stem.base.empty()) stem.base = to_utf8(word) + "다";
  std::vector<DraftEnding> endings;
  for (const FusedEnding& ending : lookup_.parameters().fused_endings) {
    if (ending.tag >= kTagSlots) throw_inconsistent_dictionary();
    endings.push_back({ending, std::string(lexicon_.expansions().strings[ending.base])});
  }
  // The costs of the endings already include their connection.
  return Paradigm(grammar(), endings, [](auto... /*ids*/) { return 0; })
      .entries_of(word, stem, {}, cost);
}

std::vector<DraftEntry> Finder::entries_for(const std::u32string& word, const DraftPiece& piece,
                                            int cost) const {
  const auto tag_id = static_cast<TagId>(piece.tag % kTagSlots);
  const std::vector<ShapedDraft> drafts =
      contains(kPredicates, tag_id)
          ? inflected_entries(word, piece, cost)
          : std::vector<ShapedDraft>{
                {{word, {0, 0, to_cost(cost), 0, 0}, {piece}},
                 grammar().adjacency.shape_of(word, tag_id, tag_id, grammar().own_forms(word))}};

  // An entry names its shape by index, so it takes the dictionary's nearest: nearly always a twin.
  const std::span<const Shape> shapes = lookup_.shapes().all();
  std::vector<DraftEntry> entries;
  for (const ShapedDraft& shaped : drafts) {
    const Shape& wanted = shaped.shape;
    const auto nearest = std::ranges::min_element(shapes, {}, [&](const Shape& shape) {
      return std::tuple(shape.first_tag != wanted.first_tag || shape.tags != wanted.tags,
                        std::popcount(wanted.forms & ~shape.forms),
                        std::popcount(shape.forms ^ wanted.forms),
                        std::popcount(shape.left_forms ^ wanted.left_forms),
                        std::popcount(shape.left_tags ^ wanted.left_tags));
    });
    const auto index = static_cast<std::uint16_t>(nearest - shapes.begin());
    const ShapeIds& ids = lexicon_.dictionary().table<ShapeIds>(Section::shape_ids)[index];
    entries.push_back(shaped.draft);
    entries.back().entry = {ids.left_id, ids.right_id, to_cost(shaped.draft.entry.cost + ids.cost),
                            index, 0};
  }
  return entries;
}

std::string Finder::reading_of(std::u32string_view surface, const Entry* /*entry*/) const {
  if (std::ranges::none_of(surface, is_han)) return {};
  const auto readings = lexicon_.dictionary().table<HanjaReading>(Section::hanja_readings).all();
  std::u32string reading(surface);
  for (char32_t& c : reading) {
    if (!is_han(c)) continue;
    const auto found = std::ranges::lower_bound(readings, c, {}, &HanjaReading::hanja);
    if (found == readings.end() || found->hanja != c) return {};
    c = found->syllable;
  }
  return to_utf8(is_han(surface[0]) ? spell_reading(reading) : reading);
}

}  // namespace hanwa::korean
