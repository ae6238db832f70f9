// Queries for text whose last word is unfinished: wildcards, and search as you type.
#include "query/completion.h"

#include <hanwa/error.h>

#include "korean/half_typed.h"
#include "korean/hangul.h"
#include "query/combine.h"
#include "query/expansion.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

using Xapian::Query;
using LastSyllable = Expander::LastSyllable;

/// Before so many of the commonest endings that may follow it, a head is analysed again.
constexpr std::size_t kEndingsTried = 4;

/// Tries each cut of the text into a head of whole words and an unfinished tail.
class Completer {
 public:
  Completer(const Run& run, std::string_view prefix, const Settings& settings,
            QueryAnalyzer& analyzer)
      : prefix_(prefix),
        settings_(&settings),
        analyzer_(&analyzer),
        is_partial_(run.kind == Run::Kind::partial),
        limit_(is_partial_ ? settings.partial_limit : settings.wildcard_limit),
        chars_(analyzer.segmenter().prepare({run.text}).text()),
        ends_in_hangul_(!chars_.empty() && is_hangul(chars_.back())),
        takes_initials_(ends_in_hangul_ && analyzer.segmenter().options().korean.jamo_prefixes),
        last_(takes_initials_ || (is_partial_ && ends_in_hangul_) ? LastSyllable::half_typed
                                                                  : LastSyllable::finished) {}

  Query take() {
    constexpr std::size_t kLongestUnfinished = 12;
    if (takes_initials_ && !settings_->database)
      throw QueryError("\"jamo_prefixes\" needs QueryParser::set_database");
    for (std::size_t cut = 0; cut < chars_.size(); ++cut) {
      const char32_t c = chars_[cut];
      const bool is_inside_foreign_word =
          cut > 0 && is_foreign_letter(chars_[cut - 1]) && is_foreign_letter(c);
      if ((cut == 0 || chars_.size() - cut <= kLongestUnfinished) && !is_inside_foreign_word &&
          (is_cjk(c) || is_foreign_letter(c) || is_emoji(c))) {
        add_cut(chars_, cut);
      }
    }
    if (last_ == LastSyllable::half_typed && settings_->database) add_last_consonant();
    // An empty query would be dropped, where this must match nothing.
    if (choices_.empty()) return {make_term(prefix_, to_utf8(chars_) + '*')};
    return either_of(choices_);
  }

 private:
  /// A head's terms, and whether an ending may follow them.
  struct Head {
    Expander::Terms terms;
    bool inflects = false;
  };

  Expander expander() const { return {settings_->database.value(), prefix_, limit_}; }

  bool exists(const std::string& term) const {
    return settings_->database && settings_->database->term_exists(term);
  }

  /// The base forms of the predicates of which `text` is a form, though it may be none that ends a
  /// word: 어려우 is one of 어렵다.
  Expander::Terms bases_of(std::u32string_view text) const {
    Expander::Terms bases;
    if (text.empty() || !is_cjk(text.back()) || is_han(text.back())) return bases;
    Morphology& morphology =
        analyzer_->segmenter().morphology(ends_in_hangul_ ? Language::korean : Language::japanese);
    std::vector<Word> words;
    morphology.finder().all_words(text, words);
    std::vector<Morpheme> morphemes;
    for (const Word& word : words) {
      if (word.end - word.begin < text.size() || word.origin == Origin::unknown) continue;
      morphemes.clear();
      morphology.expand(text, 0, {&word, 1}, morphemes);
      const std::string_view form_of = morphology.base_of(morphemes[0]);
      const WordClass word_class = morphemes[0].word_class;
      if (form_of.empty() || !(is_predicate(word_class) || word_class == WordClass::auxiliary_verb))
        continue;
      std::string base = make_term(prefix_, form_of);
      if (std::ranges::count(bases, base) == 0 && exists(base)) bases.push_back(std::move(base));
    }
    return bases;
  }

  /// `sequel` helps the analysis, but gives no terms: 먹었 is a predicate only before an ending.
  Head best_head(std::u32string_view text, std::string_view sequel = {}) const {
    Head head;
    for (const QueryToken& token : analyzer_->best(to_utf8(text).append(sequel)).tokens) {
      if (!sequel.empty() && token.end > text.size())
        return token.begin < text.size() ? Head{} : head;
      head.terms.push_back(settings_->positioned_term(prefix_, token));
      head.inflects = is_predicate(token.word_class) || token.word_class == WordClass::ending ||
                      token.word_class == WordClass::auxiliary;
    }
    return head;
  }

  bool occurs(const Head& head) const {
    return std::ranges::all_of(head.terms, [&](const std::string& term) { return exists(term); });
  }

  /// Xapian estimates the frequency of an OP_SYNONYM differently in each shard, so it is OP_OR.
  void add_phrase(const Expander::Terms& head, const Expander::Terms& lasts) {
    if (lasts.empty()) return;
    std::vector<Query> elements(head.begin(), head.end());
    elements.push_back(combine(Query::OP_OR, {lasts.begin(), lasts.end()}));
    choices_.push_back(phrase_of(elements));
  }

  void add_cut(std::u32string_view text, std::size_t cut) {
    std::string folded;
    Folding(analyzer_->segmenter().options().normalize).append_term(folded, text.substr(cut));
    const Head head = best_head(text.substr(0, cut));
    if (!settings_->database) {  // Xapian's own wildcard cannot stand in a phrase.
      std::vector<Query> elements(head.terms.begin(), head.terms.end());
      elements.emplace_back(Query::OP_WILDCARD, make_term(prefix_, folded), limit_.count,
                            limit_.type);
      choices_.push_back(combine(Query::OP_AND, elements));
      return;
    }
    const std::u32string tail = to_utf32(folded);
    const bool has_initials = std::any_of(tail.begin(), tail.end() - 1, korean::is_consonant);
    const LastSyllable last = has_initials && !takes_initials_ ? LastSyllable::finished : last_;
    if (occurs(head)) add_phrase(head.terms, words_from(tail, last, cut > 0));
    if (cut > 0 && (ends_in_hangul_ || is_hiragana(tail.back())))
      add_endings(text.substr(0, cut), head, tail, last);
  }

  Expander::Terms words_from(const std::u32string& tail, LastSyllable last, bool has_head) const {
    Expander::Terms terms = expander().words(tail, takes_initials_ ? last : LastSyllable::finished);
    const auto add = [&](Expander::Terms more) {
      std::ranges::move(more, std::back_inserter(terms));
    };
    if (last == LastSyllable::half_typed && !takes_initials_)
      add(expander().more_words(tail, last));
    if (ends_in_hangul_) add(expander().stems(tail, last, analyzer_->segmenter()));
    // 한* would find nearly everything, as a form of 하다.
    if (tail.size() > 1 || has_head || (is_partial_ && ends_in_hangul_)) add(bases_of(tail));
    return terms;
  }

  /// The tail as the start of a dropped word. A wildcard takes only an ending so, as 인도* is not
  /// meant to find 외국인도. Typing goes through particles too.
  void add_endings(std::u32string_view text, const Head& head, const std::u32string& tail,
                   LastSyllable last) {
    const Expander::Terms endings = expander().more_words(char32_t{kDroppedMark} + tail, last);
    if (endings.empty()) return;
    const bool takes_particle =
        is_partial_ && (text.size() > 1 || !exists(make_term(prefix_, to_utf8(chars_))));
    std::vector<Head> heads = {head};
    for (const std::string& ending :
         std::span(endings).first(std::min(endings.size(), kEndingsTried)))
      heads.push_back(best_head(text, std::string_view(ending).substr(prefix_.size() + 1)));
    for (const Head& one : heads) {
      if ((one.inflects || takes_particle) && !one.terms.empty() && occurs(one))
        add_phrase(one.terms, endings);
    }
    if (text.size() == 1 && !ends_in_hangul_) return;
    for (const std::string& base : bases_of(text)) add_phrase({base}, endings);
  }

  /// The last consonant may start another word: 학굥 is on the way to 학교에. A consonant says so
  /// little that the limit may cut off the word that is meant, so the head alone matches too,
  /// unless the text is a word already.
  void add_last_consonant() {
    const std::u32string text = korean::with_last_consonant_apart(chars_);
    if (text.size() < 2 || !korean::is_consonant(text.back())) return;
    const bool is_apart = text == chars_;
    if (!is_apart) add_cut(text, text.size() - 1);
    const Head head = best_head(text.substr(0, text.size() - 1));
    const bool is_word = !is_apart && (text.size() == 2 || occurs(best_head(chars_)));
    if (!is_word && !head.terms.empty() && occurs(head))
      choices_.push_back(phrase_of({head.terms.begin(), head.terms.end()}));
  }

  std::string_view prefix_;
  const Settings* settings_;
  QueryAnalyzer* analyzer_;
  bool is_partial_;
  ExpansionLimit limit_;
  std::u32string chars_;
  bool ends_in_hangul_;
  bool takes_initials_;
  LastSyllable last_;
  std::vector<Query> choices_;
};

}  // namespace

Query completions_of(const Run& run, std::string_view prefix, const Settings& settings,
                     QueryAnalyzer& analyzer) {
  return Completer(run, prefix, settings, analyzer).take();
}

}  // namespace hanwa::query
