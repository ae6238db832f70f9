// Everything that decides which terms a text gets. docs/configuration.md has the JSON form.
#pragma once

#include <hanwa/export.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace hanwa {

/// Hangul is always Korean and kana always Japanese; this decides for text in Han characters alone.
enum class Language : std::uint8_t { automatic, korean, japanese };

/// The spelling differences that are levelled out, in documents and queries alike.
struct Normalization {
  bool width = true;                ///< ＵＳＢ = USB, ｺｰﾋｰ = コーヒー, ㎏ = kg
  bool letter_case = true;          ///< Tシャツ = tシャツ, in dictionary and user words
  bool composition = true;          ///< decomposed (NFD) Hangul, kana and accents
  bool variation_selectors = true;  ///< 祇 with U+E0100 = 祇
  bool invisible = true;            ///< zero-width characters and soft hyphens
  bool long_vowel_dashes = true;    ///< コ－ヒ－ = コーヒー
  bool final_long_vowel = true;     ///< プリンター = プリンタ
  bool iteration_marks = true;      ///< 時々 = 時時, いすゞ = いすず
  bool old_kanji = true;            ///< 學校 = 学校
  bool middle_dots = true;  ///< アイス・コーヒー = アイスコーヒー; ㆍ separates words
  bool line_breaks = true;  ///< a single line break inside Japanese text is nothing
  bool numbers = true;      ///< 3,000 = 3000 = 三千

  bool operator==(const Normalization&) const = default;
};

/// The terms that a word yields.
struct Emit {
  bool base_forms = true;  ///< 먹었다 yields 먹다
  bool nouns = true;       ///< nouns, also those inside compounds and 하다 or する verbs
  bool surfaces = false;   ///< the word as written
  bool readings = false;   ///< Hangul for hanja, katakana for Japanese words
  bool bigrams = true;     ///< pairs of characters in long words, which rank but never match

  bool operator==(const Emit&) const = default;
};

/// What becomes of a stop word, or of a word whose part of speech is dropped.
enum class Dropped : std::uint8_t {
  keep_position,  ///< indexed for quoted phrases only
  omit,           ///< not indexed at all
};

/// A word added to the dictionary. Only `surface` is required.
struct UserWord {
  std::string surface;
  std::string pos;  ///< a tag or a common name; a noun if empty
  std::string base;
  std::string reading;
  std::vector<std::string> parts;

  bool operator==(const UserWord&) const = default;
};

/// A query for any of `from` also finds each of `to`.
struct SynonymRule {
  std::vector<std::string> from;
  std::vector<std::string> to;

  bool operator==(const SynonymRule&) const = default;
};

/// The settings that each language has for itself.
struct LanguageOptions {
  /// Path of a compiled dictionary; the installed one if empty.
  std::string dictionary;
  /// Parts of speech, as tags, tag prefixes or common names. If `keep` is not empty, all others are
  /// dropped. Where both lists match a tag, the more specific entry wins.
  std::vector<std::string> keep;
  std::vector<std::string> drop = {"particle", "ending", "auxiliary", "punctuation"};
  Dropped dropped = Dropped::keep_position;
  Emit emit;
  /// Base forms that are dropped whatever their part of speech.
  std::vector<std::string> stop_words;
  std::vector<UserWord> user_words;
  /// If not 0, also index the words of each analysis that costs at most this much more than the
  /// best.
  int runner_up_margin = 0;

  bool operator==(const LanguageOptions&) const = default;
};

/// Korean has one setting more, and other defaults: hanja readings, and the plural 들 stopped.
struct KoreanOptions : LanguageOptions {
  KoreanOptions() {
    emit.readings = true;
    stop_words = {"들"};
  }

  /// Let prefix searches match half-typed syllables (성 for 서울) and initial consonants (ㅅㅇ).
  bool jamo_prefixes = false;

  bool operator==(const KoreanOptions&) const = default;
};

/// How Japanese text is cut into words. All but the first are far less accurate.
enum class Method : std::uint8_t { least_cost, longest_match, fewest_segments, character_type };

struct JapaneseOptions : LanguageOptions {
  Method method = Method::least_cost;

  bool operator==(const JapaneseOptions&) const = default;
};

/// How the `hanwa` command indexes one field of a record.
struct Field {
  enum class Type : std::uint8_t { text, filter, number, date, id };

  std::string name;
  Type type = Type::text;
  std::string prefix;   ///< of its terms, for text and filters
  unsigned weight = 1;  ///< of text in searches that name no field; 0 leaves it out of them
  std::optional<unsigned> slot;  ///< of its value, for sorting and ranges

  bool operator==(const Field&) const = default;
};

/// The prefixes and slots of Xapian's Omega.
HANWA_API std::vector<Field> default_fields();

/// The settings of BM25, which change no document's terms. Those left open suit the database.
struct Ranking {
  std::optional<double> k1;  ///< how much the repeats of a word count; 0 for not at all
  std::optional<double> b;   ///< how much a document's length counts against it, from 0 to 1

  bool operator==(const Ranking&) const = default;
};

/// A whole configuration. A default-constructed one is the `default` preset.
struct Options {
  Language language = Language::automatic;
  Normalization normalize;
  KoreanOptions korean;
  JapaneseOptions japanese;
  std::vector<SynonymRule> synonyms;
  std::vector<Field> fields = default_fields();
  /// Let a word in a query find its other spellings: 子供 finds 子ども. It changes no document's
  /// terms.
  bool variants = true;
  Ranking ranking;
  std::string stemmer;  ///< the language of a `Xapian::Stem` for other scripts; none if empty

  bool operator==(const Options&) const = default;
};

}  // namespace hanwa
