// The plausible readings of query text, which has little context to choose among them.
#include "query/reader.h"

#include "lexicon/catalog.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

// How much dearer than the best a path may be, in the dictionaries' units of cost.
constexpr int kCloseMargin = 1500;
constexpr int kNounPreference = 2500;  // A listed noun within this sheds no particle.
constexpr int kOtherCutMargin = 8000;
constexpr int kAnyContextMargin = 20000;

constexpr int kMostPaths = 60;
constexpr std::size_t kMostContextPaths = 400;

void add_distinct(std::vector<Reading>& readings, Reading reading) {
  if (std::ranges::none_of(readings, [&](const Reading& other) {
        return other.slots == reading.slots && other.wholes == reading.wholes;
      }))
    readings.push_back(std::move(reading));
}

std::vector<Path> best_paths_of(const Lattice& lattice, int margin) {
  std::vector<Path> paths;
  lattice.visit_best_paths({}, [&](const Path& path) {
    if (!paths.empty() && path.cost > paths[0].cost + margin) return false;
    paths.push_back(path);
    return paths.size() < kMostPaths;
  });
  return paths;
}

std::vector<Path> context_paths_of(const Lattice& lattice, int margin) {
  std::vector<Path> paths = lattice.paths_for_any_context(margin);
  paths.resize(std::min(paths.size(), kMostContextPaths));
  return paths;
}

/// True if the text is well explained as one listed noun, so that 인도 is not 인 + 도.
bool is_listed_noun(std::span<const Path> best_paths, const Morphology& morphology) {
  return std::ranges::any_of(best_paths, [&](const Path& path) {
    if (path.words.size() != 1 || path.cost > best_paths[0].cost + kNounPreference) return false;
    const Word& word = path.words[0];
    if (word.origin != Origin::dictionary) return word.origin == Origin::user;
    const Lexicon& lexicon = morphology.lexicon();
    const std::span<const Piece> pieces = lexicon.recipes().pieces_of(*word.entry);
    return is_noun(lexicon.class_of(*word.entry)) &&
           std::ranges::count(pieces, Role::morpheme, &Piece::role) == 1;
  });
}

/// True if the reading's terms spell the text, as those of nouns do.
bool is_literal(const Path& path, const Morphology& morphology) {
  return std::ranges::all_of(path.words, [&](const Word& word) {
    if (word.origin != Origin::dictionary) return true;
    const Lexicon& lexicon = morphology.lexicon();
    return std::ranges::none_of(lexicon.recipes().pieces_of(*word.entry), [&](const Piece& piece) {
      const WordClass word_class = lexicon.tags()[piece.tag].word_class;
      return is_function_word(word_class) || (piece.base != 0 && !is_noun(word_class));
    });
  });
}

}  // namespace

Reading Reader::best(std::string_view text) {
  segmenter().load(text);
  best_.clear();
  if (std::ranges::any_of(segmenter().text(), is_cjk)) {
    std::ranges::copy(segmenter().analyze(), std::back_inserter(best_));
  }
  return reading_of(maker_, best_);
}

Reading Reader::best_between(std::string_view before, std::string_view text,
                             std::string_view after) {
  Reading reading = best(std::string(before).append(text).append(after));
  const auto is_outside = [&](const Slot& slot) {
    const ByteRange bytes = segmenter().bytes_of(slot.begin, slot.end);
    return bytes.end <= before.size() || bytes.begin >= before.size() + text.size();
  };
  std::erase_if(reading.slots, is_outside);
  std::erase_if(reading.wholes, is_outside);
  reading.bigrams.clear();
  return reading;
}

void Reader::for_each_lattice(const LatticeVisitor& visit) {
  if (best_.empty()) return;
  for (const Stretch& stretch : segmenter().stretches()) {
    const std::u32string_view text = segmenter().text_of(stretch);
    // A document may have Han characters in either language.
    const bool is_han_only =
        std::ranges::none_of(text, [](char32_t c) { return is_cjk(c) && !is_han(c); });
    for (const Language language : kLanguages) {
      if (language != stretch.language && !(is_han_only && segmenter().is_installed(language)))
        continue;
      Morphology& morphology = segmenter().morphology(language);
      visit(morphology.lattice_of(text), morphology, [&](const Path& path) {
        std::vector<Morpheme> morphemes(
            best_.begin(), std::ranges::lower_bound(best_, stretch.begin, {}, &Morpheme::begin));
        morphology.expand(segmenter().text(), stretch.begin, path.words, morphemes);
        morphemes.insert(morphemes.end(),
                         std::ranges::lower_bound(best_, stretch.end, {}, &Morpheme::begin),
                         best_.end());
        return reading_of(maker_, morphemes);
      });
    }
  }
}

std::vector<Reading> Reader::of_word(std::string_view text) {
  std::vector<Reading> readings = {best(text)};
  const bool has_user_word = std::ranges::count(best_, Origin::user, &Morpheme::origin) > 0;
  bool is_noun = false;
  for_each_lattice(
      [&](const Lattice& lattice, Morphology& morphology, const Substitute& substitute) {
        const std::vector<Path> paths = best_paths_of(lattice, kOtherCutMargin);
        is_noun |= segmenter().stretches().size() == 1 && is_listed_noun(paths, morphology);
        for (const Path& path : paths) {
          const bool is_close = !has_user_word && path.cost <= paths[0].cost + kCloseMargin;
          if (is_close || is_literal(path, morphology)) {
            Reading reading = substitute(path);
            if (is_close || reading.words().size() == 1) add_distinct(readings, std::move(reading));
          }
        }
        for (const Path& path : context_paths_of(lattice, kOtherCutMargin)) {
          if (!is_literal(path, morphology)) continue;
          if (Reading reading = substitute(path); reading.is_all_content())
            add_distinct(readings, std::move(reading));
        }
      });
  // A stop word is a listed noun too, and stays as it is.
  const auto sheds = [&](const Reading& reading) {
    const std::vector<TypedWord> words = reading.words();
    return !reading.is_all_content() || words.size() != 1 || words[0].slots.front().begin > 0 ||
           words[0].slots.back().end < segmenter().text().size();
  };
  if (is_noun && !std::ranges::all_of(readings, sheds)) std::erase_if(readings, sheds);
  return readings;
}

void Reader::add_phrase_readings(std::string_view text, std::vector<Reading>& readings) {
  add_distinct(readings, best(text));
  // Even a listed noun may have been copied from the middle of a text: "명이" from 다섯 명이.
  for_each_lattice(
      [&](const Lattice& lattice, Morphology& /*morphology*/, const Substitute& substitute) {
        std::vector<Path> paths = best_paths_of(lattice, kOtherCutMargin);
        std::ranges::move(context_paths_of(lattice, kAnyContextMargin), std::back_inserter(paths));
        for (const Path& path : paths) add_distinct(readings, substitute(path));
      });
}

std::vector<Reading> Reader::of_phrase(std::string_view text) {
  std::vector<Reading> readings;
  add_phrase_readings(text, readings);
  // Korean matches with or without spaces, and the closed-up spelling may be cut otherwise.
  std::u32string closed_up;
  const std::u32string_view chars = segmenter().text();
  for (std::size_t at = 0; at < chars.size(); ++at) {
    const bool is_between_syllables =
        at > 0 && at + 1 < chars.size() && is_syllable(chars[at - 1]) && is_syllable(chars[at + 1]);
    if (!is_between_syllables || !is_space(chars[at])) closed_up += chars[at];
  }
  if (closed_up.size() < chars.size()) add_distinct(readings, best(to_utf8(closed_up)));
  return readings;
}

std::string Reader::as_one_term(std::string_view text) {
  segmenter().load(text);
  std::u32string chars(segmenter().text());
  std::erase_if(chars, [](char32_t c) { return is_space(c) || c == kMiddleDot; });
  std::string term;
  if (std::ranges::any_of(chars, is_cjk)) folder_.append_term(term, chars);
  return term;
}

}  // namespace hanwa::query
