// One language's analyzer together with its user words.
#pragma once

#include <memory>

#include "language/morpheme.h"
#include "lattice/lattice.h"
#include "segment/model.h"
#include "segment/user_overlay.h"

namespace hanwa {

/// Holds one thread's scratch space.
class Morphology {
 public:
  /// Throws `DictionaryError`, or `ConfigError` for a user word that cannot be used.
  Morphology(std::shared_ptr<const Model> model, Language language);
  Morphology(const Options& options, Language language, Vocabulary vocabulary)
      : Morphology(Model::of(options, vocabulary), language) {}

  Language language() const { return language_; }
  const LanguageRules& rules() const { return *rules_; }
  WordFinder& finder() { return *finder_; }
  const Lexicon& lexicon() const { return *lexicon_; }
  const UserOverlay& user_words() const { return user_words_; }

  /// The best analysis of `text`. Valid until the next call.
  std::span<const Word> best_path(std::u32string_view text);

  /// True if `best_path` also takes several texts, with a `kTextBreak` between them.
  bool takes_text_breaks() const {
    return rules_->takes_text_breaks(vocabulary_) && user_words_.lexicon().empty();
  }

  /// Every candidate in `text`, the user's included.
  Lattice lattice_of(std::u32string_view text) {
    return lattice_of(text, 0, static_cast<std::uint32_t>(text.size()));
  }
  Lattice lattice_of(std::u32string_view text, std::uint32_t begin, std::uint32_t end);

  /// Appends the morphemes of a `path` through the text that starts at `offset` in `text`.
  void expand(std::u32string_view text, std::uint32_t offset, std::span<const Word> path,
              std::vector<Morpheme>& morphemes) const;

  /// Appends the smallest parts of a compound; nothing for any other morpheme.
  void add_parts(std::u32string_view text, const Morpheme& whole, std::vector<Morpheme>& parts);

  /// The nouns and affixes that lie anywhere in `text`.
  std::vector<ListedNoun> nouns_in(std::u32string_view text);

  /// Empty where the surface is the base form.
  std::string_view base_of(const Morpheme& morpheme) const;
  /// The base form, also where that is the surface.
  std::string base_or_surface_of(std::u32string_view text, const Morpheme& morpheme) const;
  std::string_view variant_of(const Morpheme& morpheme) const;
  std::string reading_of(std::u32string_view text, const Morpheme& morpheme) const;
  bool is_light_verb(std::u32string_view text, const Morpheme& verb) const;
  const std::string& tag_name_of(const Morpheme& morpheme) const {
    return lexicon_->tags()[morpheme.tag].name;
  }

 private:
  Expansions expansions_of(Origin origin) const {
    return origin == Origin::user ? user_words_.lexicon().expansions() : lexicon_->expansions();
  }
  Morpheme morpheme_of(const Word& word, std::uint32_t offset, const Piece& piece) const;
  void expand_word(const Word& word, std::uint32_t offset, std::size_t first,
                   std::vector<Morpheme>& morphemes) const;
  std::vector<Morpheme> direct_parts_of(std::u32string_view text, const Morpheme& whole);

  std::shared_ptr<const Model> model_;
  Language language_;
  const LanguageRules* rules_;
  Vocabulary vocabulary_;
  Method method_;
  std::unique_ptr<WordFinder> finder_;
  const Lexicon* lexicon_;
  UserOverlay user_words_;
  std::vector<Word> path_;
  std::vector<Word> words_;
};

}  // namespace hanwa
