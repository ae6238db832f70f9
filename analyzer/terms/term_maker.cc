// Morphemes in, terms out, in the order of their positions.
//
// Korean and Japanese words are taken from the morphemes. All that lies between them is taken from
// the text, so that how a dictionary cuts Latin words and symbols never reaches the index.
#include "terms/term_maker.h"

#include "lexicon/catalog.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// True for the 하다 of 공부하다 and the する of 勉強する.
bool is_light_verb(const Morpheme& verb, const Morphology& morphology, std::u32string_view text) {
  if (!is_predicate(verb.word_class)) return false;
  if (verb.language == Language::korean) return morphology.tag_name_of(verb).starts_with("XS");
  return morphology.base_of(verb) == "する" || verb.surface_in(text) == U"する";
}

}  // namespace

WordTerms& TermMaker::terms_for(Language language) {
  std::optional<WordTerms>& terms = language == Language::korean ? korean_ : japanese_;
  if (!terms) terms.emplace(segmenter_, language);
  return *terms;
}

void TermMaker::add_block(std::string_view block, const TermSink& sink) {
  segmenter_.load(block);
  if (std::ranges::none_of(segmenter_.text(), is_cjk)) return add_analysis({}, sink);
  const std::span<const Morpheme> morphemes = segmenter_.analyze();
  add_analysis(morphemes, sink);
  for (const Stretch& stretch : segmenter_.stretches()) add_runners_up(stretch, morphemes);
}

void TermMaker::add_analysis(std::span<const Morpheme> morphemes, const TermSink& sink) {
  sink_ = &sink;
  text_ = segmenter_.text();
  cursor_ = 0;
  for (std::size_t i = 0; i < morphemes.size(); ++i) {
    if (i + 1 < morphemes.size() && add_light_verb(morphemes[i], morphemes[i + 1])) {
      ++i;
    } else {
      add_morpheme(morphemes[i]);
      add_dotted_name(morphemes, i);
    }
  }
  add_gap_up_to(static_cast<std::uint32_t>(text_.size()));
}

void TermMaker::add_morpheme(const Morpheme& morpheme) {
  const std::u32string_view surface = morpheme.surface_in(text_);
  const auto cjk_count = static_cast<std::size_t>(std::ranges::count_if(surface, is_cjk));
  WordTerms& terms = terms_for(morpheme.language);
  if (cjk_count == 0) {
    const bool is_kept_symbol = morpheme.word_class == WordClass::punctuation &&
                                terms.keeps_tag(morpheme) &&
                                std::ranges::none_of(surface, is_emoji);
    if (is_kept_symbol) add_leaf(morpheme);
  } else {
    add_word(morpheme);
  }
}

/// A compound gives its positions to its parts, and is itself one term more.
void TermMaker::add_word(const Morpheme& morpheme) {
  add_bigrams(morpheme);
  WordTerms& terms = terms_for(morpheme.language);
  parts_.clear();
  if (terms.options().emit.nouns) terms.morphology().add_parts(text_, morpheme, parts_);
  const auto is_pure = [&](const Morpheme& word) {
    return std::ranges::all_of(word.surface_in(text_), is_cjk) || terms.value_of(word);
  };
  if (parts_.empty() && is_pure(morpheme)) return add_leaf(morpheme);

  if (parts_.empty()) parts_.push_back(morpheme);
  for (const Morpheme& part : parts_) is_pure(part) ? add_leaf(part) : add_mixed_word(part);
  add_gap_up_to(morpheme.end);
  terms.load(morpheme);
  if (!terms.is_kept()) return;
  (*sink_)({terms.main_term(), TermKind::whole, morpheme.begin, morpheme.end});
  for (const std::string& variant : terms.variants()) {
    (*sink_)({variant, TermKind::whole, morpheme.begin, morpheme.end});
  }
}

/// Tシャツ is indexed as T and シャツ would be.
void TermMaker::add_mixed_word(const Morpheme& morpheme) {
  for (std::uint32_t at = morpheme.begin; at < morpheme.end; ++at) {
    Morpheme run{at,
                 at,
                 nullptr,
                 nullptr,
                 morpheme.tag,
                 morpheme.word_class,
                 Origin::unknown,
                 morpheme.language};
    while (run.end < morpheme.end && is_cjk(text_[run.end])) ++run.end;
    if (run.end > run.begin) add_leaf(run);
    at = run.end;
  }
}

void TermMaker::add_leaf(const Morpheme& morpheme) {
  add_gap_up_to(morpheme.begin);
  cursor_ = std::max(cursor_, morpheme.end);
  WordTerms& terms = terms_for(morpheme.language);
  terms.load(morpheme);
  if (!terms.is_kept() && terms.options().dropped == Dropped::omit) return;
  add_positioned({terms.main_term(), terms.is_kept() ? TermKind::word : TermKind::dropped,
                  morpheme.begin, morpheme.end, morpheme.word_class},
                 morpheme.language);
  for (const std::string& variant : terms.variants()) {
    (*sink_)({variant, TermKind::variant, morpheme.begin, morpheme.end});
  }
}

/// Pairs of characters give credit for part of a long name, or for a compound cut another way.
void TermMaker::add_bigrams(const Morpheme& word) {
  WordTerms& terms = terms_for(word.language);
  if (word.end - word.begin <= 2 || !terms.options().emit.bigrams || !terms.keeps_tag(word)) return;
  for (std::uint32_t at = word.begin; at + 2 <= word.end; ++at) {
    if (!is_cjk(text_[at]) || !is_cjk(text_[at + 1])) continue;
    scratch_.assign(1, kBigramMark);
    folding_.append_term(scratch_, text_.substr(at, 2));
    (*sink_)({scratch_, TermKind::bigram, at, at + 2});
  }
}

/// 공부했다 yields 공부하다, and also 공부 and 하다 if nouns are wanted. False for any other pair.
bool TermMaker::add_light_verb(const Morpheme& noun, const Morpheme& verb) {
  if (noun.end != verb.begin || noun.language != verb.language || !is_predicate(verb.word_class))
    return false;
  WordTerms& terms = terms_for(noun.language);
  const bool is_root = is_noun(noun.word_class) || noun.word_class == WordClass::adjective;
  if (!is_root || !terms.options().emit.base_forms || !terms.keeps_tag(verb) ||
      !is_light_verb(verb, terms.morphology(), text_) ||
      !std::ranges::all_of(noun.surface_in(text_), is_cjk)) {
    return false;
  }
  const bool wants_nouns = terms.options().emit.nouns;
  if (wants_nouns) {
    add_word(noun);
    add_leaf(verb);
  }
  terms.load(noun);
  std::string joined(without_mark(terms.main_term()));
  terms.load(verb);
  joined += terms.main_term();
  if (!wants_nouns) {
    add_gap_up_to(noun.begin);
    cursor_ = verb.end;
    add_positioned({joined, TermKind::word, noun.begin, verb.end}, noun.language);
  } else if (terms.is_kept()) {
    (*sink_)({joined, TermKind::whole, noun.begin, verb.end});
  }
  return true;
}

/// ジョン・スミス also yields ジョンスミス, if `last` is its last morpheme.
void TermMaker::add_dotted_name(std::span<const Morpheme> morphemes, std::size_t last) {
  const auto in_name = [&](std::size_t at) {
    return at < text_.size() && (is_katakana(text_[at]) || text_[at] == kMiddleDot);
  };
  const std::uint32_t end = morphemes[last].end;
  if (!is_katakana(text_[end - 1]) || in_name(end) || !segmenter_.options().normalize.middle_dots)
    return;
  std::uint32_t begin = end;
  while (begin > 0 && in_name(begin - 1)) --begin;
  while (text_[begin] == kMiddleDot) ++begin;
  std::u32string name(text_.substr(begin, end - begin));
  if (std::erase(name, kMiddleDot) > 0 &&
      terms_for(morphemes[last].language).keeps_tag(morphemes[last])) {
    add_whole(name, begin, end);
  }
}

void TermMaker::add_runners_up(const Stretch& stretch, std::span<const Morpheme> best) {
  WordTerms& terms = terms_for(segmenter_.morphology(stretch.language).language());
  if (terms.options().runner_up_margin <= 0) return;
  Morphology& morphology = terms.morphology();
  const std::u32string_view text = segmenter_.text_of(stretch);

  std::set<std::pair<std::uint32_t, std::string>> seen;
  const auto is_new = [&](const Morpheme& morpheme) {
    terms.load(morpheme);
    return terms.is_kept() && seen.emplace(morpheme.begin, terms.main_term()).second;
  };
  const auto first = std::ranges::lower_bound(best, stretch.begin, {}, &Morpheme::begin);
  for (auto it = first; it != best.end() && it->begin < stretch.end; ++it) is_new(*it);
  std::vector<Morpheme> morphemes;
  for (const Word& word :
       morphology.lattice_of(text).words_within(terms.options().runner_up_margin)) {
    morphemes.clear();
    morphology.expand(text_, stretch.begin, {&word, 1}, morphemes);
    for (const Morpheme& morpheme : morphemes) {
      if (std::ranges::all_of(morpheme.surface_in(text_), is_cjk) && is_new(morpheme)) {
        (*sink_)({terms.main_term(), TermKind::whole, morpheme.begin, morpheme.end});
      }
    }
  }
}

void TermMaker::add_gap_up_to(std::uint32_t end) {
  while (cursor_ < end) {
    const std::uint32_t begin = cursor_;
    const char32_t c = text_[cursor_++];
    if (is_emoji(c)) {
      if (is_regional_indicator(c) && cursor_ < end && is_regional_indicator(text_[cursor_]))
        ++cursor_;
      add_positioned(
          {to_utf8(text_.substr(begin, cursor_ - begin)), TermKind::word, begin, cursor_},
          Language::automatic);
    } else if (is_foreign_letter(c)) {
      // Xapian gets the punctuation after the last letter too, for C++ and U.S.A.
      std::uint32_t letters_end = cursor_;
      for (; cursor_ < end && !is_emoji(text_[cursor_]); ++cursor_) {
        if (is_foreign_letter(text_[cursor_])) letters_end = cursor_ + 1;
      }
      add_positioned(
          {to_utf8(text_.substr(begin, cursor_ - begin)), TermKind::foreign, begin, cursor_},
          Language::automatic);
      note_punctuation(letters_end, cursor_);
    } else {
      note_punctuation(begin, cursor_);
    }
  }
}

void TermMaker::note_punctuation(std::uint32_t begin, std::uint32_t end) {
  for (const char32_t c : text_.substr(begin, end - begin)) {
    if (c == U'\n') ++seam_.line_break_count;
    if (c != U' ' && (ends_clause(c) || seam_.line_break_count > 1)) seam_.has_clause_break = true;
  }
}

/// `language` is automatic for a term that is neither Korean nor Japanese.
void TermMaker::add_positioned(const Term& term, Language language) {
  const bool is_cjk_word = language != Language::automatic;
  if (is_cjk_word) last_language_ = language;
  if (seam_.has_clause_break && seam_.follows_word && (is_cjk_word || seam_.follows_cjk) &&
      options_for(segmenter_.options(), last_language_).dropped == Dropped::keep_position) {
    (*sink_)({kClauseBreakTerm, TermKind::dropped, term.begin, term.begin});
  }
  seam_ = {.follows_word = true, .follows_cjk = is_cjk_word};
  (*sink_)(term);
}

void TermMaker::add_whole(std::u32string_view word, std::uint32_t begin, std::uint32_t end) {
  scratch_.clear();
  folding_.append_term(scratch_, word);
  (*sink_)({scratch_, TermKind::whole, begin, end});
}

}  // namespace hanwa
