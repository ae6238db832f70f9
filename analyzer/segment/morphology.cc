// One language's analyzer together with its user words.
#include "segment/morphology.h"

#include "lattice/heuristics.h"
#include "segment/joiner.h"
#include "text/utf8.h"

namespace hanwa {

namespace {

/// True for the only piece of a word that is one morpheme.
bool is_whole_word(const Piece& piece) {
  return piece.chars_before == 0 && piece.chars_after == 0 && piece.role == Role::morpheme &&
         piece.is_last == 1;
}

}  // namespace

Morphology::Morphology(std::shared_ptr<const Model> model, Language language)
    : model_(std::move(model)),
      language_(language),
      rules_(&rules_for(language)),
      vocabulary_(model_->vocabulary()),
      method_(rules_->method_in(model_->options())),
      finder_(rules_->make_finder(model_->language(language).dictionary,
                                  model_->options().normalize, vocabulary_)),
      lexicon_(&finder_->lexicon()),
      user_words_(*finder_, Folding(model_->options().normalize),
                  model_->language(language).user_words) {}

std::span<const Word> Morphology::best_path(std::u32string_view text) {
  if (method_ == Method::least_cost) {
    finder_->best_path(text, path_);
  } else {
    segment_by(method_, *finder_, text, path_);
  }
  if (!user_words_.lexicon().empty()) user_words_.apply(text, path_);
  return path_;
}

Lattice Morphology::lattice_of(std::u32string_view text, std::uint32_t begin, std::uint32_t end) {
  finder_->all_words(text.substr(begin, end - begin), words_);
  user_words_.add_all_words(text.substr(begin, end - begin), words_);
  shift(words_, begin);
  return {*finder_, text, begin, end, words_};
}

inline Morpheme Morphology::morpheme_of(const Word& word, std::uint32_t offset,
                                        const Piece& piece) const {
  if (piece.chars_before + piece.chars_after >= static_cast<int>(word.end - word.begin)) {
    throw_inconsistent_dictionary();
  }
  return {offset + word.begin + piece.chars_before,
          offset + word.end - piece.chars_after,
          word.entry,
          &piece,
          piece.tag,
          lexicon_->tags()[piece.tag].word_class,
          word.origin,
          language_};
}

/// Any word, where `expand` itself takes only those of one morpheme.
[[gnu::noinline]] void Morphology::expand_word(const Word& word, std::uint32_t offset,
                                               std::size_t first,
                                               std::vector<Morpheme>& morphemes) const {
  const Table<Piece> pieces = expansions_of(word.origin).pieces;
  for (std::size_t index = word.entry->expansion;; ++index) {
    const Piece& piece = pieces[index];
    if (piece.role == Role::part) break;
    if (piece.role == Role::ending && morphemes.size() > first) {
      const std::uint32_t end = offset + word.end;
      morphemes.back().end =
          std::max(morphemes.back().end, end - std::min<std::uint32_t>(piece.chars_after, end));
      morphemes.back().entry = nullptr;  // Its features are those of another form.
    } else {
      morphemes.emplace_back() = morpheme_of(word, offset, piece);
    }
    if (piece.is_last != 0) break;
  }
}

void Morphology::expand(std::u32string_view text, std::uint32_t offset, std::span<const Word> path,
                        std::vector<Morpheme>& morphemes) const {
  const std::size_t first = morphemes.size();
  const Table<Piece> pieces = lexicon_->expansions().pieces;
  const Table<Tag> tags = lexicon_->tags();
  for (const Word& word : path) {
    if (word.origin != Origin::user) {
      const Piece& piece = pieces[word.entry->expansion];
      if (is_whole_word(piece)) {
        Morpheme& morpheme = morphemes.emplace_back();
        morpheme = {offset + word.begin, offset + word.end,          word.entry,  &piece,
                    piece.tag,           tags[piece.tag].word_class, word.origin, language_};
        continue;
      }
    }
    expand_word(word, offset, first, morphemes);
  }
  if (vocabulary_ == Vocabulary::tuned)
    join_words_and_numbers(*rules_, tags, text, morphemes, first);
}

std::vector<Morpheme> Morphology::direct_parts_of(std::u32string_view text, const Morpheme& whole) {
  std::vector<Morpheme> parts;
  if (whole.piece != nullptr && whole.piece->role == Role::morpheme && whole.piece->is_last == 0 &&
      whole.entry != nullptr) {
    const Word word{whole.begin, whole.end, whole.entry, 0, whole.origin};
    for (const Piece& piece : expansions_of(whole.origin).pieces_of(*whole.entry)) {
      if (piece.role == Role::part) parts.push_back(morpheme_of(word, 0, piece));
    }
    return parts;
  }

  const std::u32string_view noun = whole.surface_in(text);
  if (vocabulary_ == Vocabulary::raw ||
      !rules_->may_be_compound(noun, lexicon_->tags()[whole.tag], whole.origin)) {
    return parts;
  }
  finder_->all_words(noun, words_);
  user_words_.add_all_words(noun, words_);
  std::vector<CompoundPart> candidates;
  for (const Word& word : words_) {
    if (word.origin == Origin::unknown) continue;
    const std::uint16_t tag = expansions_of(word.origin).pieces[word.entry->expansion].tag;
    candidates.push_back({word.begin, word.end, word.cost, tag});
  }
  const bool is_newer_word =
      whole.has_newer_parts && rules_->add_newer_words(*lexicon_, noun, candidates);
  const Origin origin = is_newer_word ? Origin::dictionary : whole.origin;
  std::ranges::stable_sort(candidates, {}, &CompoundPart::begin);
  for (const CompoundPart& part :
       rules_->split_compound(noun, whole.tag, origin, candidates, lexicon_->tags())) {
    parts.push_back({whole.begin + part.begin, whole.begin + part.end, nullptr, nullptr, part.tag,
                     lexicon_->tags()[part.tag].word_class, Origin::dictionary, language_});
  }
  return parts;
}

void Morphology::add_parts(std::u32string_view text, const Morpheme& whole,
                           std::vector<Morpheme>& parts) {
  for (const Morpheme& part : direct_parts_of(text, whole)) {
    const std::size_t count = parts.size();
    add_parts(text, part, parts);
    if (parts.size() == count) parts.push_back(part);
  }
}

std::vector<ListedNoun> Morphology::nouns_in(std::u32string_view text) {
  finder_->inner_words(text, words_);
  user_words_.add_all_words(text, words_);
  std::vector<ListedNoun> nouns;
  for (const Word& word : words_) {
    if (word.origin == Origin::unknown) continue;
    const std::span<const Piece> pieces = expansions_of(word.origin).pieces_of(*word.entry);
    const Tag& tag = lexicon_->tags()[pieces[0].tag];
    if (tag.word_class <= WordClass::prefix &&
        std::ranges::count(pieces, Role::morpheme, &Piece::role) == 1) {
      nouns.push_back({{word.begin, word.end}, word, &tag});
    }
  }
  return nouns;
}

std::string_view Morphology::base_of(const Morpheme& morpheme) const {
  return morpheme.piece == nullptr ? ""
                                   : expansions_of(morpheme.origin).strings[morpheme.piece->base];
}

std::string Morphology::base_or_surface_of(std::u32string_view text,
                                           const Morpheme& morpheme) const {
  const std::string_view base = base_of(morpheme);
  return base.empty() ? to_utf8(morpheme.surface_in(text)) : std::string(base);
}

std::string_view Morphology::variant_of(const Morpheme& morpheme) const {
  return morpheme.piece == nullptr
             ? ""
             : expansions_of(morpheme.origin).strings[morpheme.piece->variant];
}

std::string Morphology::reading_of(std::u32string_view text, const Morpheme& morpheme) const {
  if (morpheme.piece != nullptr && morpheme.piece->reading != 0) {
    return std::string(expansions_of(morpheme.origin).strings[morpheme.piece->reading]);
  }
  return rules_->reading_of(*lexicon_, morpheme.surface_in(text),
                            morpheme.origin == Origin::dictionary ? morpheme.entry : nullptr);
}

bool Morphology::is_light_verb(std::u32string_view text, const Morpheme& verb) const {
  return rules_->is_light_verb(lexicon_->tags()[verb.tag], verb.surface_in(text), base_of(verb));
}

}  // namespace hanwa
