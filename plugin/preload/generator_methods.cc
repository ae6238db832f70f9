// The methods of `Xapian::TermGenerator`, passed on to its twin.
#include "preload/latin1.h"
#include "preload/twins.h"

namespace Xapian {

using namespace hanwa::preload;
using GeneratorTwin = hanwa::drop_in::TermGenerator;

void TermGenerator::set_stemmer(const Stem& stemmer) {
  dispatch<&TermGenerator::set_stemmer, &GeneratorTwin::set_stemmer>(*this, stemmer);
}

void TermGenerator::set_stemming_strategy(stem_strategy strategy) {
  dispatch<&TermGenerator::set_stemming_strategy, &GeneratorTwin::set_stemming_strategy>(*this,
                                                                                         strategy);
}

void TermGenerator::set_stopper(const Stopper* stop) {
  dispatch<&TermGenerator::set_stopper, &GeneratorTwin::set_stopper>(*this, stop);
}

void TermGenerator::set_stopper_strategy(stop_strategy strategy) {
  dispatch<&TermGenerator::set_stopper_strategy, &GeneratorTwin::set_stopper_strategy>(*this,
                                                                                       strategy);
}

TermGenerator::flags TermGenerator::set_flags(flags toggle, flags mask) {
  return dispatch<&TermGenerator::set_flags, &GeneratorTwin::set_flags>(*this, toggle, mask);
}

void TermGenerator::set_max_word_length(unsigned max_word_length) {
  dispatch<&TermGenerator::set_max_word_length, &GeneratorTwin::set_max_word_length>(
      *this, max_word_length);
}

void TermGenerator::set_document(const Document& doc) {
  dispatch<&TermGenerator::set_document, &GeneratorTwin::set_document>(*this, doc);
}

const Document& TermGenerator::get_document() const {
  return dispatch<&TermGenerator::get_document, &GeneratorTwin::get_document>(*this);
}

void TermGenerator::set_database(const WritableDatabase& db) {
  dispatch<&TermGenerator::set_database, &GeneratorTwin::set_database>(*this, db);
}

void TermGenerator::index_text(const Utf8Iterator& itor, termcount wdf_inc, Text prefix) {
  if (auto* twin = twin_of(*this))
    return twin->index_text(with_latin1_decoded(itor), wdf_inc, prefix);
  call_stock<overload<const Utf8Iterator&, termcount, Text>(&TermGenerator::index_text)>(
      *this, itor, wdf_inc, prefix);
}

void TermGenerator::index_text_without_positions(const Utf8Iterator& itor, termcount wdf_inc,
                                                 Text prefix) {
  if (auto* twin = twin_of(*this))
    return twin->index_text_without_positions(with_latin1_decoded(itor), wdf_inc, prefix);
  call_stock<overload<const Utf8Iterator&, termcount, Text>(
      &TermGenerator::index_text_without_positions)>(*this, itor, wdf_inc, prefix);
}

void TermGenerator::increase_termpos(termpos delta) {
  dispatch<&TermGenerator::increase_termpos, &GeneratorTwin::increase_termpos>(*this, delta);
}

termpos TermGenerator::get_termpos() const {
  return dispatch<&TermGenerator::get_termpos, &GeneratorTwin::get_termpos>(*this);
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): Xapian's hides a type
void TermGenerator::set_termpos(termpos position) {
  dispatch<&TermGenerator::set_termpos, &GeneratorTwin::set_termpos>(*this, position);
}

#if XAPIAN_AT_LEAST(2, 0, 0)
void TermGenerator::set_termpos_limit(termpos termpos_limit) {
  dispatch<&TermGenerator::set_termpos_limit, &GeneratorTwin::set_termpos_limit>(*this,
                                                                                 termpos_limit);
}
#endif

std::string TermGenerator::get_description() const {
  return dispatch<&TermGenerator::get_description, &GeneratorTwin::get_description>(*this);
}

}  // namespace Xapian
