// A database opened for searching, with a parser set up from what it records.
#pragma once

#include <hanwa/query_parser.h>

#include "commands.h"

namespace hanwa::cli {

class Searcher {
 public:
  /// Reports a changed dictionary. Throws `DatabaseError`.
  explicit Searcher(const std::string& path);

  Xapian::Database& database() { return database_; }
  const Options& options() const { return options_; }
  const QueryParser& parser() const { return parser_; }

  /// Throws `QueryError`.
  Xapian::Query parse(const std::string& text, const QueryArguments& reading);

  Xapian::Enquire enquire(const Xapian::Query& query) const;

 private:
  Xapian::Database database_;
  Options options_;
  QueryParser parser_;
};

}  // namespace hanwa::cli
