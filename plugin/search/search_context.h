// A database opened for searching, with a parser set up from what it records.
#pragma once

#include <hanwa/query_parser.h>
#include <hanwa/searcher.h>

#include <functional>
#include <optional>

#include "database/live_database.h"
#include "query/query_analyzer.h"
#include "search/posting_cache.h"
#include "segment/model.h"
#include "weight_settings.h"

namespace hanwa {

class SearchContext {
 public:
  /// Throws `DatabaseError`.
  explicit SearchContext(const std::filesystem::path& path);

  const Xapian::Database& database() const { return database_.snapshot(); }
  const std::shared_ptr<const Model>& model() const { return model_; }
  const Options& options() const { return model_->options(); }
  const QueryParser& parser() const { return parser_; }
  query::QueryAnalyzer& analyzer();
  const WeightSettings& weight_settings() const { return weight_settings_; }

  /// Null with remote shards, whose servers do their own matching.
  PostingCache* posting_cache() {
    return database_.has_remote_shards() ? nullptr : posting_cache_.get();
  }

  /// Runs `action` on the latest commit, and again if a writer overtakes it. Xapian's errors come
  /// out as `Error`.
  void run(const std::function<void()>& action);

  /// The query with its filters. Throws `QueryError`.
  Xapian::Query parse(std::string_view text, const SearchSettings& settings);

  /// The same for a query that nobody has typed: it matches nothing if it cannot be read.
  Xapian::Query try_parse(std::string_view text, const SearchSettings& settings);

  /// Set up to rank `query`.
  Xapian::Enquire enquire(const Xapian::Query& query) const;

 private:
  void set_up();
  Xapian::Query parse_syntax(std::string_view text, unsigned more_flags);

  LiveDatabase database_;
  std::size_t set_up_generation_ = 0;
  std::shared_ptr<const Model> model_;
  QueryParser parser_;
  std::optional<query::QueryAnalyzer> analyzer_;
  WeightSettings weight_settings_;
  std::shared_ptr<PostingCache> posting_cache_;
};

/// A search names a field that the database lacks, or that cannot be used in that way.
class FieldError : public QueryError {
 public:
  using QueryError::QueryError;
};

/// The field called `name`, among those that `suits`. Throws `FieldError`, which calls those
/// `what`.
const Field& field_named(const std::string& name, const std::vector<Field>& fields,
                         std::string_view what, bool (*suits)(const Field&));

}  // namespace hanwa
