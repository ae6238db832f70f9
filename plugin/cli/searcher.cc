// A database opened for searching, with a parser set up from what it records.
#include "searcher.h"

#include <hanwa/database.h>
#include <hanwa/weight.h>

#include "io/output.h"

namespace hanwa::cli {

Searcher::Searcher(const std::string& path)
    : database_(open_database(path)), options_(recorded_options(database_).value_or(Options{})) {
  for (const std::string& warning : dictionary_warnings(database_)) report("warning: " + warning);
  parser_.set_database(database_);
  parser_.set_default_op(Xapian::Query::OP_AND);
  parser_.add_prefix("title", "S");
  parser_.add_boolean_prefix("id", "Q");
}

Xapian::Query Searcher::parse(const std::string& text, const QueryArguments& reading) {
  if (reading.any) return parser_.parse_prose(text);
  const unsigned flags = unsigned{QueryParser::FLAG_DEFAULT} | QueryParser::FLAG_WILDCARD |
                         QueryParser::FLAG_PURE_NOT |
                         (reading.partial ? unsigned{QueryParser::FLAG_PARTIAL} : 0);
  try {
    return parser_.parse_query(text, flags);
  } catch (const Xapian::QueryParserError& error) {
    throw QueryError("cannot read the query: " + error.get_msg());
  }
}

Xapian::Enquire Searcher::enquire(const Xapian::Query& query) const {
  Xapian::Enquire enquire(database_);
  enquire.set_weighting_scheme(Weight());
  enquire.set_query(query);
  return enquire;
}

}  // namespace hanwa::cli
