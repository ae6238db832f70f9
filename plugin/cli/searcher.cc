// A database opened for searching, with a parser set up from what it records.
#include "searcher.h"

#include <hanwa/database.h>
#include <hanwa/weight.h>

#include <thread>

#include "database/field_values.h"
#include "database/parsed_record.h"
#include "output.h"
#include "text/nearest.h"

namespace hanwa::cli {
namespace {

class FilterValues : public Xapian::FieldProcessor {
 public:
  explicit FilterValues(Field field) : field_(std::move(field)) {}

  Xapian::Query operator()(const std::string& value) override {
    if (field_.type == Field::Type::id) return {id_term(value)};
    if (field_.type == Field::Type::filter) return {filter_term(field_, value)};
    return between(value, value);
  }

  /// Either end may be empty.
  Xapian::Query between(const std::string& first, const std::string& last) const {
    const Xapian::valueno slot = field_.slot.value_or(Xapian::BAD_VALUENO);
    const auto bound = [&](const std::string& value, DateEnd end) {
      if (std::optional<std::string> sortable = sortable_value(field_, value, end))
        return *sortable;
      throw Xapian::QueryParserError(bad_value_message(field_, value));
    };
    const std::string least = first.empty() ? "" : bound(first, DateEnd::first_day);
    if (last.empty()) return {Xapian::Query::OP_VALUE_GE, slot, least};
    const std::string most = bound(last, DateEnd::last_day);
    return least.empty() ? Xapian::Query(Xapian::Query::OP_VALUE_LE, slot, most)
                         : Xapian::Query(Xapian::Query::OP_VALUE_RANGE, slot, least, most);
  }

 private:
  Field field_;
};

class RangeValues : public Xapian::RangeProcessor {
 public:
  explicit RangeValues(const Field& field)
      : RangeProcessor(field.slot.value_or(Xapian::BAD_VALUENO), field.name + ':'),
        values_(field) {}

  Xapian::Query operator()(const std::string& first, const std::string& last) override {
    return values_.between(first, last);
  }

 private:
  FilterValues values_;
};

QueryParser parser_for(const std::vector<Field>& fields) {
  QueryParser parser;
  parser.set_default_op(Xapian::Query::OP_AND);
  const auto add_filter = [&](const Field& field) {
    parser.add_boolean_prefix(field.name,
                              std::make_unique<FilterValues>(field).release()->release());
  };
  add_filter({.name = "id", .type = Field::Type::id});
  for (const Field& field : fields) {
    if (field.type == Field::Type::text) {
      parser.add_prefix(field.name, field.prefix);
    } else if (field.name != "id") {
      add_filter(field);
    }
    if (field.slot)
      parser.add_rangeprocessor(std::make_unique<RangeValues>(field).release()->release());
  }
  return parser;
}

}  // namespace

Searcher::Searcher(std::string path) : path_(std::move(path)) {
  retrying([] {});
  for (const std::string& warning : dictionary_warnings(database_)) report("warning: " + warning);
}

void Searcher::open() {
  database_ = open_database(path_);
  options_ = recorded_options(database_).value_or(Options{});
  parser_ = parser_for(options_.fields);
  // Over one database the parser leaves Latin wildcards to Xapian, which scores them otherwise. An
  // empty second shard makes scores the same however the documents are divided.
  Xapian::Database shards = database_;
  shards.add_database(Xapian::WritableDatabase(std::string(), Xapian::DB_BACKEND_INMEMORY));
  parser_.set_database(shards);
}

void Searcher::retrying(const std::function<void()>& action) {
  // A database that is swapped while it is being opened looks damaged, for a moment.
  constexpr int kAttempts = 8;
  for (int attempt = 1;; ++attempt) {
    try {
      if (attempt > 1 || database_.size() == 0) open();
      return action();
    } catch (const Xapian::DatabaseError&) {
      if (attempt == kAttempts) throw;
      std::this_thread::sleep_for(std::chrono::milliseconds(5 * attempt));
    }
  }
}

Xapian::Query Searcher::parse_syntax(const std::string& text, unsigned more_flags) {
  try {
    return parser_.parse_query(text, more_flags | QueryParser::FLAG_DEFAULT |
                                         QueryParser::FLAG_WILDCARD | QueryParser::FLAG_PURE_NOT);
  } catch (const Xapian::QueryParserError& error) {
    throw QueryError("cannot read the query: " + error.get_msg());
  }
}

Xapian::Query Searcher::parse(const std::string& text, const QueryArguments& reading) {
  std::vector<Xapian::Query> filters;
  for (const std::string& filter : reading.filters) filters.push_back(parse_syntax(filter, 0));
  Xapian::Query query =
      reading.any ? parser_.parse_prose(text)
                  : parse_syntax(text, reading.partial ? unsigned{QueryParser::FLAG_PARTIAL} : 0);
  if (text.empty() && !filters.empty()) query = Xapian::Query(std::string());
  for (const Xapian::Query& filter : filters)
    query = Xapian::Query(Xapian::Query::OP_FILTER, query, filter);
  return query;
}

Xapian::Enquire Searcher::enquire(const Xapian::Query& query, const std::string& sort) const {
  Xapian::Enquire enquire(database_);
  enquire.set_weighting_scheme(Weight());
  enquire.set_query(query);
  if (sort.empty()) return enquire;

  const bool is_falling = sort.starts_with('-');
  const std::string name = sort.substr(is_falling ? 1 : 0);
  std::vector<std::string> sortable;
  for (const Field& field : options_.fields) {
    if (!field.slot) continue;
    sortable.push_back(field.name);
    if (field.name != name) continue;
    enquire.set_sort_by_value_then_relevance(*field.slot, is_falling);
    return enquire;
  }
  throw UsageError(unknown_name_message("sortable field", name, sortable));
}

}  // namespace hanwa::cli
