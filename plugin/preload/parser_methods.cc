// The methods of `Xapian::QueryParser`, passed on to its twin.
#include "preload/latin1.h"
#include "preload/snippets.h"
#include "preload/twins.h"

namespace Xapian {

using namespace hanwa::preload;
using ParserTwin = hanwa::drop_in::QueryParser;

void QueryParser::set_database(const Database& db) {
  auto* twin = twin_of(*this);
  if (twin == nullptr) return call_stock<&QueryParser::set_database>(*this, db);
  twin->set_database(db);
  make_snippets_for(db);
}

void QueryParser::set_stemmer(const Stem& stemmer) {
  dispatch<&QueryParser::set_stemmer, &ParserTwin::set_stemmer>(*this, stemmer);
}

void QueryParser::set_stemming_strategy(stem_strategy strategy) {
  dispatch<&QueryParser::set_stemming_strategy, &ParserTwin::set_stemming_strategy>(*this,
                                                                                    strategy);
}

void QueryParser::set_stopper(const Stopper* stop) {
  dispatch<&QueryParser::set_stopper, &ParserTwin::set_stopper>(*this, stop);
}

void QueryParser::set_default_op(Query::op default_op) {
  dispatch<&QueryParser::set_default_op, &ParserTwin::set_default_op>(*this, default_op);
}

Query::op QueryParser::get_default_op() const {
  return dispatch<&QueryParser::get_default_op, &ParserTwin::get_default_op>(*this);
}

void QueryParser::set_max_expansion(termcount max_expansion, int max_type, unsigned flags) {
  dispatch<&QueryParser::set_max_expansion, &ParserTwin::set_max_expansion>(*this, max_expansion,
                                                                            max_type, flags);
}

#if XAPIAN_AT_LEAST(2, 0, 0)
void QueryParser::set_stopper_strategy(stop_strategy strategy) {
  dispatch<&QueryParser::set_stopper_strategy, &ParserTwin::set_stopper_strategy>(*this, strategy);
}

void QueryParser::set_min_wildcard_prefix(unsigned min_prefix_len, unsigned flags) {
  dispatch<&QueryParser::set_min_wildcard_prefix, &ParserTwin::set_min_wildcard_prefix>(
      *this, min_prefix_len, flags);
}
#endif

void QueryParser::add_prefix(Text field, Text prefix) {
  if (auto* twin = twin_of(*this)) return twin->add_prefix(std::string(field), std::string(prefix));
  call_stock<overload<Text, Text>(&QueryParser::add_prefix)>(*this, field, prefix);
}

void QueryParser::add_prefix(Text field, FieldProcessor* proc) {
  if (auto* twin = twin_of(*this)) return twin->add_prefix(std::string(field), proc);
  call_stock<overload<Text, FieldProcessor*>(&QueryParser::add_prefix)>(*this, field, proc);
}

void QueryParser::add_boolean_prefix(Text field, Text prefix, const std::string* grouping) {
  if (auto* twin = twin_of(*this))
    return twin->add_boolean_prefix(std::string(field), std::string(prefix), grouping);
  call_stock<overload<Text, Text, const std::string*>(&QueryParser::add_boolean_prefix)>(
      *this, field, prefix, grouping);
}

void QueryParser::add_boolean_prefix(Text field, FieldProcessor* proc,
                                     const std::string* grouping) {
  if (auto* twin = twin_of(*this))
    return twin->add_boolean_prefix(std::string(field), proc, grouping);
  call_stock<overload<Text, FieldProcessor*, const std::string*>(&QueryParser::add_boolean_prefix)>(
      *this, field, proc, grouping);
}

void QueryParser::add_rangeprocessor(RangeProcessor* range_proc, const std::string* grouping) {
  dispatch<&QueryParser::add_rangeprocessor, &ParserTwin::add_rangeprocessor>(*this, range_proc,
                                                                              grouping);
}

Query QueryParser::parse_query(Text query_string, unsigned flags, Text default_prefix) {
  if (auto* twin = twin_of(*this))
    return twin->parse_query(with_latin1_decoded(Utf8Iterator(query_string)), flags,
                             default_prefix);
  return call_stock<&QueryParser::parse_query>(*this, query_string, flags, default_prefix);
}

TermIterator QueryParser::stoplist_begin() const {
  return dispatch<&QueryParser::stoplist_begin, &ParserTwin::stoplist_begin>(*this);
}

TermIterator QueryParser::unstem_begin(Text term) const {
  if (auto* twin = twin_of(*this)) return twin->unstem_begin(std::string(term));
  return call_stock<&QueryParser::unstem_begin>(*this, term);
}

std::string QueryParser::get_corrected_query_string() const {
  return dispatch<&QueryParser::get_corrected_query_string,
                  &ParserTwin::get_corrected_query_string>(*this);
}

std::string QueryParser::get_description() const {
  return dispatch<&QueryParser::get_description, &ParserTwin::get_description>(*this);
}

}  // namespace Xapian
