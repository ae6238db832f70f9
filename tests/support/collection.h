// A few texts in a database in memory, and a parser for them.
#pragma once

#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <string>
#include <vector>

namespace hanwa::test {

inline constexpr unsigned kAllSyntax =
    unsigned{QueryParser::FLAG_DEFAULT} | QueryParser::FLAG_WILDCARD | QueryParser::FLAG_PURE_NOT;

Xapian::WritableDatabase memory_database();

struct Collection {
  explicit Collection(const std::vector<std::string>& texts, const Options& options = {},
                      Xapian::WritableDatabase empty = memory_database());

  void add(const std::string& text, Xapian::Document document = {});

  /// The indices of the matching texts, in order and between spaces. Words are ANDed.
  std::string find(const std::string& query, unsigned flags = kAllSyntax);
  std::string find(const Xapian::Query& query) const;

  /// The index of the text that ranks first.
  unsigned best(const Xapian::Query& query) const;

  Xapian::WritableDatabase database;
  TermGenerator generator;
  QueryParser parser;
};

}  // namespace hanwa::test
