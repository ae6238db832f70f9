// Xapian's own n-grams as the peer in indexing and in queries.
#include <hanwa/analyzer.h>
#include <hanwa/database.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>
#include <hanwa/weight.h>

#include <fstream>
#include <set>

#include "bench/benchmarks.h"
#include "segment/languages.h"
#include "text/utf8.h"

namespace hanwa::bench {
namespace {

/// The first two longer nouns of lines from all over the text, with no query twice.
std::set<std::string> queries_from(const std::vector<std::u32string>& lines) {
  constexpr std::size_t kQueries = 500;
  Analyzer analyzer;
  std::set<std::string> queries;
  for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / kQueries) {
    std::vector<Token> nouns = analyzer.analyze(to_utf8(lines[i]));
    std::erase_if(nouns, [](const Token& token) {
      return word_class_of(token.pos) > WordClass::proper_noun || token.is_unknown ||
             token.surface.size() < 6;
    });
    if (nouns.size() >= 2) queries.insert(nouns[0].surface + ' ' + nouns[1].surface);
  }
  return queries;
}

template <class Parser>
double milliseconds_each(const Xapian::Database& database, const std::set<std::string>& queries,
                         const Xapian::Weight& weight) {
  Parser parser;
  parser.set_database(database);
  parser.set_default_op(Xapian::Query::OP_AND);
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(weight);
  const double seconds = seconds_for([&] {
    for (const std::string& query : queries) {
      enquire.set_query(
          parser.parse_query(query, unsigned{Parser::FLAG_DEFAULT} | Parser::FLAG_CJK_NGRAM));
      enquire.get_mset(0, 10);
    }
  });
  return 1000 * ratio(seconds, queries.size());
}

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

void time_queries(const Arguments& databases_and_text) {
  const std::set<std::string> queries = queries_from(read_lines(databases_and_text[2]));
  std::printf(
      "%f %f\n",
      milliseconds_each<QueryParser>(open_database(databases_and_text[0]), queries, Weight()),
      milliseconds_each<Xapian::QueryParser>(Xapian::Database(databases_and_text[1]), queries,
                                             Xapian::BM25Weight()));
}

}  // namespace hanwa::bench
