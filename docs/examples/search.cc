// Indexes two sentences, and finds each by the base form of its verb.
#include <hanwa/highlighter.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>
#include <hanwa/weight.h>

#include <iostream>

int main() {
  Xapian::WritableDatabase database("example.db", Xapian::DB_CREATE_OR_OVERWRITE);
  hanwa::TermGenerator generator;
  generator.set_database(database);  // Records the configuration.
  for (const char* text : {"어제 김치찌개를 먹었다.", "京都で手紙を書いた。"}) {
    Xapian::Document document;
    document.set_data(text);
    generator.set_document(document);
    generator.index_text(text);
    database.add_document(document);
  }
  database.commit();

  hanwa::QueryParser parser;
  parser.set_database(database);  // Adopts it.
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(hanwa::Weight(database));
  hanwa::Highlighter highlighter;
  for (const char* typed : {"먹다", "書く"}) {
    enquire.set_query(parser.parse_query(typed));
    highlighter.set_query(enquire.get_query());
    const Xapian::MSet hits = enquire.get_mset(0, 10);
    for (auto hit = hits.begin(); hit != hits.end(); ++hit)
      std::cout << highlighter.best_passage(hit.get_document().get_data()).to_html() << '\n';
  }
}
