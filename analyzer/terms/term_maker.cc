// An `AnalyzedBlock` in, terms out, in the order of their positions.
//
// Korean and Japanese words are taken from the morphemes. All that lies between them is taken from
// the text, so that how a dictionary cuts Latin words and symbols never reaches the index.
#include "terms/term_maker.h"

#include <utility>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {

/// Makes the terms of a word that the cache lacks. They must not depend on the text around it.
class TermMaker::WordPass {
 public:
  WordPass(TermMaker& maker, const AnalyzedBlock& block)
      : maker_(&maker), block_(&block), text_(block.text()) {}

  /// A compound gives its positions to its parts, and is itself one term more.
  void add_word(const Morpheme& morpheme) {
    if (std::ranges::none_of(morpheme.surface_in(text_), is_cjk)) return add_leaf(morpheme);
    add_bigrams(morpheme);
    WordTerms& terms = terms_for(morpheme);
    std::vector<Morpheme>& parts = maker_->parts_;
    parts.clear();
    if (terms.options().emit.nouns) terms.morphology().add_parts(text_, morpheme, parts);
    const auto is_pure = [&](const Morpheme& word) {
      return std::ranges::all_of(word.surface_in(text_), is_cjk) || terms.value_of(*block_, word);
    };
    if (parts.empty() && is_pure(morpheme)) return add_leaf(morpheme);

    if (parts.empty()) parts.push_back(morpheme);
    for (const Morpheme& part : parts) {
      if (is_pure(part)) {
        add_leaf(part);
      } else {
        add_mixed_word(part);
      }
    }
    const SpeltWord whole = terms.spell(*block_, morpheme);
    if (!whole.is_kept) return;
    emit({whole.main_term, TermKind::whole, morpheme.begin, morpheme.end});
    for (const std::string& variant : whole.variants)
      emit({variant, TermKind::whole, morpheme.begin, morpheme.end});
  }

 private:
  WordTerms& terms_for(const Morpheme& morpheme) { return maker_->terms_for(morpheme.language); }
  void emit(const Term& term) { maker_->word_cache_.add(term); }

  /// Tシャツ is indexed as T and シャツ would be.
  void add_mixed_word(const Morpheme& morpheme) {
    for (std::uint32_t at = morpheme.begin; at < morpheme.end; ++at) {
      Morpheme run{.begin = at,
                   .end = at,
                   .tag = morpheme.tag,
                   .word_class = morpheme.word_class,
                   .origin = Origin::unknown,
                   .language = morpheme.language};
      while (run.end < morpheme.end && is_cjk(text_[run.end])) ++run.end;
      if (run.end > run.begin) add_leaf(run);
      at = run.end;
    }
  }

  /// A word that is omitted gives a term without text, which only passes over its characters.
  void add_leaf(const Morpheme& morpheme) {
    WordTerms& terms = terms_for(morpheme);
    const SpeltWord word = terms.spell(*block_, morpheme);
    const bool is_omitted = !word.is_kept && terms.options().dropped == Dropped::omit;
    emit({is_omitted ? std::string_view() : word.main_term,
          word.is_kept ? TermKind::word : TermKind::dropped, morpheme.begin, morpheme.end,
          morpheme.word_class});
    for (const std::string& variant : word.variants)
      emit({variant, TermKind::variant, morpheme.begin, morpheme.end});
  }

  /// Pairs of characters give credit for part of a long name, or for a compound cut another way.
  void add_bigrams(const Morpheme& word) {
    const WordTerms& terms = terms_for(word);
    if (word.end - word.begin <= 2 || !terms.options().emit.bigrams || !terms.keeps_tag(word))
      return;
    std::string& bigram = maker_->scratch_;
    for (std::uint32_t at = word.begin; at + 2 <= word.end; ++at) {
      if (!is_cjk(text_[at]) || !is_cjk(text_[at + 1])) continue;
      bigram.assign(1, kBigramMark);
      maker_->folding_.append_term(bigram, text_.substr(at, 2));
      emit({bigram, TermKind::bigram, at, at + 2});
    }
  }

  TermMaker* maker_;
  const AnalyzedBlock* block_;
  std::u32string_view text_;
};

/// One walk through one analysis of a block.
class TermMaker::Pass {
 public:
  Pass(TermMaker& maker, const AnalyzedBlock& block, const TermSink& sink)
      : maker_(&maker), block_(&block), text_(block.text()), sink_(&sink) {}

  void run(std::span<const Morpheme> morphemes) {
    for (const Morpheme& morpheme : morphemes) maker_->word_cache_.prefetch(*block_, morpheme);
    for (std::size_t i = 0; i < morphemes.size(); ++i) {
      if (i + 1 < morphemes.size() && add_light_verb(morphemes[i], morphemes[i + 1])) {
        ++i;
      } else {
        add_morpheme(morphemes[i]);
      }
    }
    add_gap_up_to(static_cast<std::uint32_t>(text_.size()));
  }

 private:
  enum class Bigrams : std::uint8_t { added, skipped };

  WordTerms& terms_for(const Morpheme& morpheme) { return maker_->terms_for(morpheme.language); }
  void emit(const Term& term) { (*sink_)(term); }

  void add_morpheme(const Morpheme& morpheme) {
    const std::u32string_view surface = morpheme.surface_in(text_);
    WordTerms& terms = terms_for(morpheme);
    if (std::ranges::any_of(surface, is_cjk)) {
      add_word(morpheme);
      add_joined_spelling(morpheme);
    } else if (morpheme.word_class == WordClass::punctuation && terms.keeps_tag(morpheme) &&
               std::ranges::none_of(surface, is_emoji)) {
      add_word(morpheme);
    }
  }

  void add_word(const Morpheme& word, Bigrams bigrams = Bigrams::added) {
    WordCache& cache = maker_->word_cache_;
    const auto make = [&] { WordPass(*maker_, *block_).add_word(word); };
    for (WordCache::Item& item : cache.items_of(*block_, word, make)) {
      const Term term = cache.term_of(item, word);
      if (takes_position(term.kind)) {
        add_leaf(term, word.language);
        continue;
      }
      if (term.kind == TermKind::whole) add_gap_up_to(word.end);
      if (term.kind != TermKind::bigram || bigrams == Bigrams::added) emit(term);
    }
    if (cursor_ < word.end) add_gap_up_to(word.end);
  }

  void add_leaf(const Term& term, Language language) {
    if (cursor_ < term.begin) add_gap_up_to(term.begin);
    cursor_ = std::max(cursor_, term.end);
    if (!term.text.empty()) add_positioned(term, language);
  }

  /// 공부했다 yields 공부하다, and also 공부 and 하다 if nouns are wanted. False for other pairs.
  bool add_light_verb(const Morpheme& noun, const Morpheme& verb) {
    if (noun.end != verb.begin || noun.language != verb.language || !is_predicate(verb.word_class))
      return false;
    WordTerms& terms = terms_for(noun);
    const bool is_root = is_noun(noun.word_class) || noun.word_class == WordClass::adjective;
    if (!is_root || !terms.options().emit.base_forms || !terms.keeps_tag(verb) ||
        !terms.morphology().is_light_verb(text_, verb) ||
        !std::ranges::all_of(noun.surface_in(text_), is_cjk)) {
      return false;
    }
    const bool wants_nouns = terms.options().emit.nouns;
    if (wants_nouns) {
      add_word(noun);
      add_word(verb, Bigrams::skipped);
    }
    std::string joined(without_mark(terms.spell(*block_, noun).main_term));
    const SpeltWord light = terms.spell(*block_, verb);
    joined += light.main_term;
    if (!wants_nouns) {
      add_gap_up_to(noun.begin);
      cursor_ = verb.end;
      add_positioned({joined, TermKind::word, noun.begin, verb.end}, noun.language);
    } else if (light.is_kept) {
      emit({joined, TermKind::whole, noun.begin, verb.end});
    }
    return true;
  }

  /// ジョン・スミス also yields ジョンスミス, if `last` is its last morpheme.
  void add_joined_spelling(const Morpheme& last) {
    const WordTerms& terms = terms_for(last);
    if (!terms.keeps_tag(last)) return;
    const auto joined = terms.morphology().rules().joined_spelling(
        text_, last.end, maker_->segmenter_.options().normalize);
    if (!joined) return;
    std::string& term = maker_->scratch_;
    term.clear();
    maker_->folding_.append_term(term, joined->spelling);
    emit({term, TermKind::whole, joined->begin, last.end});
  }

  void add_gap_up_to(std::uint32_t end) {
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
        add_foreign(begin, cursor_);
        note_punctuation(letters_end, cursor_);
      } else {
        note_punctuation(begin, cursor_);
      }
    }
  }

  /// A block with no Korean or Japanese keeps exactly Xapian's terms.
  void add_foreign(std::uint32_t begin, std::uint32_t end) {
    const bool has_variants =
        !block_->morphemes.empty() && maker_->segmenter_.options().normalize.numbers;
    for (std::uint32_t cut = end; begin < end; begin = cut) {
      if (has_variants) cut = maker_->code_scanner_.scan(*block_, begin, end);
      add_positioned({to_utf8(text_.substr(begin, cut - begin)), TermKind::foreign, begin, cut},
                     Language::automatic);
      if (has_variants) std::ranges::for_each(maker_->code_scanner_.variants(), std::cref(*sink_));
    }
  }

  void note_punctuation(std::uint32_t begin, std::uint32_t end) {
    Gap& gap = maker_->gap_;
    for (const char32_t c : text_.substr(begin, end - begin)) {
      if (c == U'\n') ++gap.line_break_count;
      if (c != U' ' && (ends_clause(c) || gap.line_break_count > 1)) gap.has_clause_break = true;
    }
  }

  /// `language` is automatic for a term that is neither Korean nor Japanese. Between two of those,
  /// punctuation takes no position, as in stock Xapian.
  void add_positioned(const Term& term, Language language) {
    Gap& gap = maker_->gap_;
    const Language nearest = language != Language::automatic ? language : gap.language_before;
    if (gap.has_clause_break && gap.follows_word && nearest != Language::automatic &&
        maker_->terms_for(nearest).options().dropped == Dropped::keep_position) {
      emit({kClauseBreakTerm, TermKind::dropped, term.begin, term.begin});
    }
    gap = {.follows_word = true, .language_before = language};
    emit(term);
  }

  TermMaker* maker_;
  const AnalyzedBlock* block_;
  std::u32string_view text_;
  const TermSink* sink_;
  std::uint32_t cursor_ = 0;  // All text before it has had its terms.
};

AnalyzedBlock TermMaker::analyze(const Block& block, AnalyzedBlock spent) {
  AnalyzedBlock analyzed = segmenter_.prepare(block, std::move(spent));
  if (std::ranges::any_of(analyzed.text(), is_cjk)) segmenter_.add_morphemes(analyzed);
  return analyzed;
}

void TermMaker::add_block(const AnalyzedBlock& block, const TermSink& sink) {
  add_as_written(block, sink);
  if (block.morphemes.empty()) return;
  repairer_.repair(block, [&](const RepairedPassage& passage) { add_repaired(passage, sink); });
}

void TermMaker::add_as_written(const AnalyzedBlock& block, const TermSink& sink) {
  add_analysis(block, block.morphemes, sink);
  if (segmenter_.options().normalize.numbers) add_percentages(block, sink);
  if (block.morphemes.empty()) return;
  MorphemeRun rest = block.morphemes;
  for (const Stretch& stretch : block.stretches) {
    const MorphemeRun best(rest.begin(),
                           std::ranges::lower_bound(rest, stretch.end, {}, &Morpheme::begin));
    rest = rest.subspan(best.size());
    if (best.empty()) continue;
    hidden_words_.add(block, best, terms_for(best[0].language), sink);
    add_runners_up(block, stretch, best, sink);
  }
}

void TermMaker::add_block(std::string_view bytes, const TermSink& sink) {
  spent_ = analyze({bytes}, std::move(spent_));
  add_block(spent_, sink);
}

void TermMaker::add_analysis(const AnalyzedBlock& block, std::span<const Morpheme> morphemes,
                             const TermSink& sink) {
  Pass(*this, block, sink).run(morphemes);
}

/// A passage takes the positions after its block's. No phrase has two breaks in a row, so none runs
/// into it from the text before.
void TermMaker::add_repaired(const RepairedPassage& passage, const TermSink& sink) {
  const Term clause_break{kClauseBreakTerm, TermKind::dropped, passage.begin, passage.begin};
  sink(clause_break);
  sink(clause_break);
  const Gap gap = std::exchange(gap_, {});
  add_as_written(passage.block, [&](const Term& term) { sink(passage.in_original(term)); });
  gap_ = gap;
}

void TermMaker::add_runners_up(const AnalyzedBlock& block, const Stretch& stretch, MorphemeRun best,
                               const TermSink& sink) {
  Morphology& morphology = segmenter_.morphology(stretch.language);
  WordTerms& terms = terms_for(morphology.language());
  const int margin = terms.options().runner_up_margin;
  if (margin <= 0) return;

  std::set<std::pair<std::uint32_t, std::string>> seen;
  const auto is_new = [&](const Morpheme& morpheme, const SpeltWord& word) {
    return word.is_kept && seen.emplace(morpheme.begin, word.main_term).second;
  };
  for (const Morpheme& morpheme : best) is_new(morpheme, terms.spell(block, morpheme));
  std::vector<Morpheme> morphemes;
  for (const Word& word : morphology.lattice_of(block.text_of(stretch)).words_within(margin)) {
    morphemes.clear();
    morphology.expand(block.text(), stretch.begin, {&word, 1}, morphemes);
    for (const Morpheme& morpheme : morphemes) {
      if (!std::ranges::all_of(morpheme.surface_in(block.text()), is_cjk)) continue;
      if (const SpeltWord spelt = terms.spell(block, morpheme); is_new(morpheme, spelt))
        sink({spelt.main_term, TermKind::whole, morpheme.begin, morpheme.end});
    }
  }
}

}  // namespace hanwa
