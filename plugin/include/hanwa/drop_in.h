// A generator and a parser for programs that were written for Xapian's own.
#pragma once

#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <string_view>

namespace hanwa {

/// Throws the error that is being handled again, as a type that is both its own and one of
/// Xapian's, so that a handler for either catches it. Call it only while handling `error`.
[[noreturn]] HANWA_API void rethrow_as_xapian_error(const Error& error);

/// Returns `action()`. Each `hanwa::Error` that leaves it is a `Xapian::Error` too.
template <class Action>
decltype(auto) with_xapian_errors(const Action& action) {
  try {
    return action();
  } catch (const Error& error) {
    rethrow_as_xapian_error(error);
  }
}

/// These differ from their bases in two ways. They accept documents that stock Xapian indexed. And
/// the methods that Xapian's classes also have throw as `with_xapian_errors` does.
namespace drop_in {

class TermGenerator : public hanwa::TermGenerator {
  using Base = hanwa::TermGenerator;

 public:
  TermGenerator() { accept_stock_documents(); }
  explicit TermGenerator(const Options& options) : Base(options) { accept_stock_documents(); }

  void set_database(const Xapian::WritableDatabase& database) {
    with_xapian_errors([&] { Base::set_database(database); });
  }
  template <class Text>
  void index_text(Text&& text, Xapian::termcount wdf_inc = 1, std::string_view prefix = {}) {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): `text` may be a literal
    with_xapian_errors([&] { Base::index_text(text, wdf_inc, prefix); });
  }
  template <class Text>
  void index_text_without_positions(const Text& text, Xapian::termcount wdf_inc = 1,
                                    std::string_view prefix = {}) {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays)
    with_xapian_errors([&] { Base::index_text_without_positions(text, wdf_inc, prefix); });
  }
};

class QueryParser : public hanwa::QueryParser {
  using Base = hanwa::QueryParser;

 public:
  QueryParser() { accept_stock_documents(); }
  explicit QueryParser(const Options& options) : Base(options) { accept_stock_documents(); }

  void set_database(const Xapian::Database& database) {
    with_xapian_errors([&] { Base::set_database(database); });
  }
  Xapian::Query parse_query(std::string_view query_string, unsigned flags = FLAG_DEFAULT,
                            std::string_view default_prefix = {}) {
    return with_xapian_errors(
        [&] { return Base::parse_query(query_string, flags, default_prefix); });
  }
};

}  // namespace drop_in
}  // namespace hanwa
