// Xapian's own n-grams as the peer in indexing.
#include <hanwa/term_generator.h>

#include <fstream>

#include "bench/benchmarks.h"

namespace hanwa::bench {
namespace {

/// As a program that uses Xapian would, with a document for each line.
template <class Generator>
void index_lines(Generator& generator, const std::string& folder, const std::string& text) {
  Xapian::WritableDatabase database(folder, Xapian::DB_CREATE);
  std::ifstream file(text);
  for (std::string line; std::getline(file, line);) {
    Xapian::Document document;
    generator.set_document(document);
    generator.index_text(line);
    document.set_data(line);
    document.add_boolean_term("Q" + std::to_string(database.get_doccount()));
    database.add_document(document);
  }
  database.commit();
}

}  // namespace

void index_ngrams(const Arguments& database_and_text) {
  Xapian::TermGenerator generator;
  generator.set_flags(Xapian::TermGenerator::FLAG_CJK_NGRAM);
  index_lines(generator, database_and_text[0], database_and_text[1]);
}

void index_with_generator(const Arguments& language_database_and_text) {
  TermGenerator generator({.language = language_named(language_database_and_text[0])});
  index_lines(generator, language_database_and_text[1], language_database_and_text[2]);
}

}  // namespace hanwa::bench
