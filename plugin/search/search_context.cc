// A database opened for searching, with a parser set up from what it records.
#include "search/search_context.h"

#include "database/recorded_model.h"
#include "database/xapian_errors.h"
#include "query/typed_query.h"
#include "search/field_parser.h"
#include "text/fields.h"
#include "text/nearest.h"

namespace hanwa {

SearchContext::SearchContext(const std::filesystem::path& path)
    : database_(with_own_errors(path, [&] { return LiveDatabase(absolute(path)); })) {
  run([] {});
}

void SearchContext::set_up() {
  model_ = recorded_model(database());
  if (!model_) model_ = Model::of({});
  analyzer_.reset();
  weight_settings_ = weight_settings_for(database(), options().ranking);
  posting_cache_ = std::make_shared<PostingCache>(database_);
  parser_ = parser_for(options().fields);
  // Over one database the parser leaves Latin wildcards to Xapian, which scores them otherwise. An
  // empty second shard makes scores the same however the documents are divided.
  Xapian::Database shards;
  shards.add_database(database());
  shards.add_database(Xapian::WritableDatabase(std::string(), Xapian::DB_BACKEND_INMEMORY));
  parser_.set_database(shards);
  parser_.set_frequencies([cache = posting_cache_](const std::string& term) {
    return cache->postings_of(term).frequency();
  });
  set_up_generation_ = database_.generation();
}

query::QueryAnalyzer& SearchContext::analyzer() {
  return analyzer_ ? *analyzer_ : analyzer_.emplace(model_);
}

void SearchContext::run(const std::function<void()>& action) {
  with_own_errors(database_.path(), [&] {
    try {
      database_.refresh();
      database_.read([&](const Xapian::Database&) {
        if (set_up_generation_ != database_.generation()) set_up();
        posting_cache_->trim();
        action();
      });
    } catch (const Xapian::QueryParserError& error) {
      throw QueryError("cannot read the query: " + error.get_msg());
    } catch (const Xapian::WildcardError& error) {
      throw QueryError("cannot run the query: " + error.get_msg());
    } catch (const Xapian::LogicError& error) {
      throw QueryError("cannot run the query: " + error.get_msg());
    }
  });
}

Xapian::Query SearchContext::parse_syntax(std::string_view text, unsigned more_flags) {
  return parser_.parse_query(text, more_flags | query::kFlagBracketsInValues |
                                       QueryParser::FLAG_DEFAULT | QueryParser::FLAG_WILDCARD |
                                       QueryParser::FLAG_PURE_NOT);
}

Xapian::Query SearchContext::parse(std::string_view text, const SearchSettings& settings) {
  std::vector<Xapian::Query> filters;
  for (const std::string& filter : settings.filters) filters.push_back(parse_syntax(filter, 0));
  Xapian::Query query =
      settings.any ? parser_.parse_prose(text)
                   : parse_syntax(text, settings.partial ? unsigned{QueryParser::FLAG_PARTIAL} : 0);
  if (trim(text).empty() && !(filters.empty() && settings.facets.empty()))
    query = Xapian::Query(std::string());
  for (const Xapian::Query& filter : filters)
    query = Xapian::Query(Xapian::Query::OP_FILTER, query, filter);
  return query;
}

Xapian::Query SearchContext::try_parse(std::string_view text, const SearchSettings& settings) try {
  return parse(text, settings);
} catch (const QueryError&) {
  return {};
} catch (const Xapian::QueryParserError&) {
  return {};
}

Xapian::Enquire SearchContext::enquire(const Xapian::Query& query) const {
  Xapian::Enquire enquire(database());
  enquire.set_weighting_scheme(weight_settings_.weight());
  enquire.set_query(query);
  return enquire;
}

const Field& field_named(const std::string& name, const std::vector<Field>& fields,
                         std::string_view what, bool (*suits)(const Field&)) {
  std::vector<std::string> names;
  for (const Field& field : fields) {
    if (!suits(field)) continue;
    if (field.name == name) return field;
    names.push_back(field.name);
  }
  throw FieldError(unknown_name_message(what, name, names));
}

}  // namespace hanwa
