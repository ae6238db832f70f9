// The terms by which a text can be found, as plain strings.
#include "words/term_lister.h"

#include <algorithm>

#include "database/term_limit.h"

namespace hanwa {

void TermLister::add_block(const Block& block, Selection selection, const Sink& sink) {
  analyzed_ = maker_.analyze(block, std::move(analyzed_));
  if (selection == Selection::nouns) return list_nouns(sink);
  list_all(sink);
}

void TermLister::list_all(const Sink& sink) {
  maker_.add_block(analyzed_, [&](const Term& term) {
    if (term.kind == TermKind::foreign) {
      for (const std::string& word : foreign_.words_of(term.text, most_foreign_bytes({})))
        sink(word);
    } else if (term.kind != TermKind::dropped && term.kind != TermKind::bigram) {
      sink(term.text);
    }
  });
}

void TermLister::list_nouns(const Sink& sink) {
  const std::vector<Morpheme>& morphemes = analyzed_.morphemes;
  std::pair<std::uint32_t, std::uint32_t> last_range;
  const auto is_compound_noun = [&](const Term& term) {
    const auto word = std::ranges::lower_bound(morphemes, term.begin, {}, &Morpheme::begin);
    return term.kind == TermKind::whole && word != morphemes.end() && word->begin == term.begin &&
           word->end == term.end && is_noun(word->word_class) &&
           last_range != std::pair(term.begin, term.end);
  };
  maker_.add_analysis(analyzed_, morphemes, [&](const Term& term) {
    if (term.kind == TermKind::word ? !is_noun(term.word_class) : !is_compound_noun(term)) return;
    last_range = {term.begin, term.end};
    sink(term.text);
  });
}

}  // namespace hanwa
