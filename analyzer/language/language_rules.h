// The questions that shared code asks of a language, so that it need not know which one it has.
#pragma once

#include <hanwa/options.h>
#include <hanwa/token.h>

#include <memory>
#include <optional>
#include <span>

#include "language/doubtful_text.h"
#include "language/morpheme.h"
#include "lattice/word_finder.h"
#include "lexicon/draft.h"

namespace hanwa {

/// A word that lies within a noun, between two of its character offsets.
struct CompoundPart {
  std::uint32_t begin;
  std::uint32_t end;
  int cost;
  std::uint16_t tag;
};

/// A morpheme of a word in a query.
struct TypedMorpheme {
  std::u32string_view surface;
  std::string_view base;
  WordClass word_class;
};

/// Drafts entries for words that one dictionary lacks. Holds one thread's scratch space.
class EntryDrafter {
 public:
  EntryDrafter() = default;
  EntryDrafter(const EntryDrafter&) = delete;
  EntryDrafter& operator=(const EntryDrafter&) = delete;
  virtual ~EntryDrafter() = default;

  /// One entry, or one for each form of a predicate. `word` is the dictionary form, and `piece`
  /// holds its tag. Throws `ConfigError` if it cannot inflect.
  virtual std::vector<DraftEntry> entries_for(const std::u32string& word, const DraftPiece& piece,
                                              int cost) = 0;
};

/// Has no state: `rules_for` gives the one object of each language. A question that has a default
/// answer is one that not every language has a rule for. None is asked for each character.
class LanguageRules {
 public:
  LanguageRules() = default;
  LanguageRules(const LanguageRules&) = delete;
  LanguageRules& operator=(const LanguageRules&) = delete;
  virtual ~LanguageRules() = default;

  // Tags.

  /// `WordClass::other` for a tag of another tag set.
  virtual WordClass word_class_of(std::string_view tag) const = 0;

  /// The tags of ordinary words, best first, for a user word whose own is left open.
  virtual std::span<const std::string_view> plain_tags() const = 0;

  /// True for a suffix that is classed with the verbs or adjectives that it makes.
  virtual bool is_verb_suffix(const Tag& /*tag*/) const { return false; }

  /// True for a word that follows a number and says what is counted.
  virtual bool is_counter(const Tag& /*tag*/) const { return false; }

  /// True for the 하다 of 공부하다 and the する of 勉強する. `base` is empty if it is `surface`.
  virtual bool is_light_verb(const Tag& tag, std::u32string_view surface,
                             std::string_view base) const = 0;

  // Finding words.

  virtual std::unique_ptr<WordFinder> make_finder(std::shared_ptr<const Dictionary> dictionary,
                                                  const Normalization& steps,
                                                  Vocabulary vocabulary) const = 0;

  virtual Method method_in(const Options& /*options*/) const { return Method::least_cost; }

  /// True if the finder's `best_path` takes several texts, with a `kTextBreak` between them.
  virtual bool takes_text_breaks(Vocabulary /*vocabulary*/) const { return false; }

  /// True if the Han characters in the dictionary's keys are folded.
  virtual bool has_folded_keys() const = 0;

  /// True for a word that belongs to the digits before it, whatever its tag.
  virtual bool continues_digits(std::u32string_view /*surface*/) const { return false; }

  // Compounds whose parts the dictionary does not list.

  /// False for a noun that is never split, so that nobody need look for the words in it.
  virtual bool may_be_compound(std::u32string_view /*noun*/, const Tag& /*tag*/,
                               Origin /*origin*/) const {
    return false;
  }

  /// Two or more parts that cover `noun`, or none. `candidates` are the words of the dictionary and
  /// of the user that lie within it, sorted by start.
  virtual std::vector<CompoundPart> split_compound(std::u32string_view /*noun*/,
                                                   std::uint16_t /*tag*/, Origin /*origin*/,
                                                   std::span<const CompoundPart> /*candidates*/,
                                                   const Table<Tag>& /*tags*/) const {
    return {};
  }

  // Words that a cut hides in a document.

  /// Appends the runs of `morphemes` that are worth searching for other nouns. They may overlap.
  virtual void add_doubtful_runs(std::u32string_view text, MorphemeRun morphemes,
                                 std::vector<MorphemeRun>& runs) const = 0;

  /// The nouns that one of those holds, in any order, and with or without those that it shows.
  virtual std::vector<CharRange> hidden_words(const DoubtfulText& doubtful) const = 0;

  // Words that are typed alone.

  /// False if nobody would type a word with this grammar, which then is part of an unlisted word.
  virtual bool is_well_formed(std::span<const TypedMorpheme> word) const = 0;

  /// True if an analysis may have taken this piece of an unlisted word for a particle.
  virtual bool may_be_misread_as_particle(std::u32string_view piece, bool starts_word) const = 0;

  /// True if a word that is written as one may have a space after `start`, where it would end in
  /// an ending: 가져 + 오다, 검은 + 색.
  virtual bool may_be_spaced_after(std::u32string_view /*start*/, WordClass /*whole*/) const {
    return false;
  }

  // Words that are newer than the dictionary's source. Only the best analysis has them, so the
  // paths of a lattice are still cut as documents were that had no such words.

  /// Mends the best analysis, from `first` on. Sets `has_newer_parts` on each noun for which
  /// `add_newer_words` is to be asked.
  virtual void recut(const Lexicon& /*lexicon*/, std::u32string_view /*text*/,
                     std::vector<Morpheme>& /*morphemes*/, std::size_t /*first*/) const {}

  /// Appends those that lie within `noun`; or returns true, if it is one itself.
  virtual bool add_newer_words(const Lexicon& /*lexicon*/, std::u32string_view /*noun*/,
                               std::vector<CompoundPart>& /*candidates*/) const {
    return false;
  }

  // Spellings.

  /// What a search for `term` should find too: 子ども for 子供. It may be among them itself.
  virtual std::vector<std::u32string> spellings_of(const Lexicon& lexicon,
                                                   std::u32string_view term) const = 0;

  /// One that may follow any noun, and nothing else.
  virtual std::string_view particle_for_nouns() const = 0;

  /// True for a prefix that leaves the meaning as it is: the お of お酒.
  virtual bool is_polite_prefix(std::string_view /*term*/) const { return false; }

  /// The pronunciation of `surface`, as `entry` of `lexicon` if that is not null; or "".
  virtual std::string reading_of(const Lexicon& lexicon, std::u32string_view surface,
                                 const Entry* entry) const = 0;

  /// Several words that are also written as one.
  struct JoinedSpelling {
    std::uint32_t begin;
    std::u32string spelling;
  };

  /// Their normal form, if the word that ends at `end` in `text` is the last of such words.
  virtual std::optional<JoinedSpelling> joined_spelling(std::u32string_view /*text*/,
                                                        std::uint32_t /*end*/,
                                                        const Normalization& /*steps*/) const {
    return std::nullopt;
  }

  /// The notation of `analyze --all` for a token with this language's tags, if it has its own.
  virtual std::optional<std::string> notation_of(
      const Token& /*token*/, const std::vector<std::string>& /*tag_set*/) const {
    return std::nullopt;
  }

  // Typed text, which has no analysis to tell its language. Each language is asked.

  /// True if `text` ends as the dictionary form of a predicate does, though in a dropped ending.
  virtual bool ends_as_base_form(std::string_view /*text*/) const { return false; }

  /// `term` in the script of this language's readings, if it may be typed in another.
  virtual std::optional<std::string> spelt_as_reading(std::string_view /*term*/) const {
    return std::nullopt;
  }

  /// Removes the spaces that a writer of this language may leave out.
  virtual void remove_optional_spaces(std::u32string& /*text*/) const {}

  // User words.

  /// `lexicon` must outlive it.
  virtual std::unique_ptr<EntryDrafter> make_drafter(const Lexicon& lexicon) const = 0;

  /// True if a line of a user's file may be one word with commas in it.
  virtual bool user_words_may_have_commas() const { return false; }

  // MeCab's features: the fields that follow a word's surface, ids and cost.

  /// Those that the dictionary holds for `entry`, if it holds any.
  virtual std::optional<std::string> listed_features(const Lexicon& /*lexicon*/,
                                                     const Entry& /*entry*/) const {
    return std::nullopt;
  }

  virtual std::string features_of(const Token& token) const = 0;

  /// The word in a row of a user's file. `features` have "" for `*`, and may be too few. Throws
  /// `ConfigError`.
  virtual UserWord user_word_of(const std::string& surface, std::vector<std::string> features,
                                std::span<const Tag> tags) const = 0;
};

}  // namespace hanwa
