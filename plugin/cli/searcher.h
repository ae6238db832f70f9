// A database opened for searching, with a parser set up from what it records.
#pragma once

#include <hanwa/query_parser.h>

#include <functional>

#include "commands.h"

namespace hanwa::cli {

class Searcher {
 public:
  /// Reports a changed dictionary. Throws `DatabaseError`.
  explicit Searcher(std::string path);

  Xapian::Database& database() { return database_; }
  const Options& options() const { return options_; }
  const QueryParser& parser() const { return parser_; }

  /// Throws `QueryError`.
  Xapian::Query parse(const std::string& text, const QueryArguments& reading);

  /// `sort` is a field's name, with a `-` before it for falling order; or empty for relevance.
  Xapian::Enquire enquire(const Xapian::Query& query, const std::string& sort = {}) const;

  /// Runs `action`, and again on the database as it then is if a writer has overtaken it.
  void retrying(const std::function<void()>& action);

 private:
  void open();
  Xapian::Query parse_syntax(const std::string& text, unsigned more_flags);

  std::string path_;
  Xapian::Database database_;
  Options options_;
  QueryParser parser_;
};

}  // namespace hanwa::cli
