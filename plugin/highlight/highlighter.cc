// Finds where a query matches a text, and the passage that shows it best.
#include <hanwa/highlighter.h>

#include "highlight/best_passage.h"
#include "highlight/matcher.h"
#include "words/stemmer.h"

namespace hanwa {

class Highlighter::Internal {
 public:
  explicit Internal(const Options& options) : maker(options), stemmer(stemmer_of(options)) {}

  std::vector<WordHit> find(std::string_view text) { return matcher.find(maker, stemmer, text); }

  TermMaker maker;
  Xapian::Stem stemmer;
  Matcher matcher;
};

Highlighter::Highlighter(const Options& options) : internal_(std::make_unique<Internal>(options)) {}
Highlighter::Highlighter(Highlighter&& other) noexcept = default;
Highlighter& Highlighter::operator=(Highlighter&& other) noexcept = default;
Highlighter::~Highlighter() = default;

void Highlighter::set_language(Language language) {
  internal_->maker.segmenter().set_language(language);
}

void Highlighter::set_stemmer(const Xapian::Stem& stemmer) { internal_->stemmer = stemmer; }

void Highlighter::set_query(const Xapian::Query& query, std::string_view prefix) {
  internal_->matcher = Matcher(query, prefix);
}

std::vector<Hit> Highlighter::find_hits(std::string_view text) {
  return merged_hits(internal_->find(text), 0, text.size());
}

Passage Highlighter::best_passage(std::string_view text, std::size_t max_chars) {
  return best_passage_of(text, internal_->find(text), max_chars);
}

}  // namespace hanwa
