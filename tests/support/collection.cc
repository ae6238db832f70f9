// A few texts in a database in memory, and a parser for them.
#include "support/collection.h"

#include <hanwa/weight.h>

#include "text/fields.h"

namespace hanwa::test {

Xapian::WritableDatabase memory_database() {
  return Xapian::WritableDatabase("", Xapian::DB_BACKEND_INMEMORY);
}

Collection::Collection(const std::vector<std::string>& texts, const Options& options,
                       Xapian::WritableDatabase empty)
    : database(std::move(empty)), generator(options) {
  generator.set_database(database);
  for (const std::string& text : texts) add(text);
  parser.set_database(database);
  parser.set_default_op(Xapian::Query::OP_AND);
}

void Collection::add(const std::string& text, Xapian::Document document) {
  generator.set_document(document);
  generator.index_text(text);
  document.set_data(text);
  database.add_document(document);
}

std::string Collection::find(const std::string& query, unsigned flags) {
  return find(parser.parse_query(query, flags));
}

std::string Collection::find(const Xapian::Query& query) const {
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(Xapian::BoolWeight());
  enquire.set_query(query);
  std::vector<std::string> indices;
  const Xapian::MSet hits = enquire.get_mset(0, database.get_doccount());
  for (auto hit = hits.begin(); hit != hits.end(); ++hit)
    indices.push_back(std::to_string(*hit - 1));
  return join(indices, " ");
}

unsigned Collection::best(const Xapian::Query& query) const {
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(Weight());
  enquire.set_query(query);
  const Xapian::MSet hits = enquire.get_mset(0, 1);
  return hits.empty() ? ~0U : *hits.begin() - 1;
}

}  // namespace hanwa::test
