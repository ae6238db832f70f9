// Searches what an `Indexer` has written, with all that a search page needs.
#pragma once

#include <hanwa/highlighter.h>
#include <hanwa/options.h>
#include <hanwa/record.h>

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct SearchSettings {
  std::size_t limit = 10;
  std::size_t offset = 0;
  std::vector<std::string> filters;  ///< queries that hits must match too, such as `price:..2000`
  std::vector<std::string> sort;     ///< fields to order by; `-price` for falling order
  std::vector<std::string> facets;   ///< filter fields whose values are counted over all hits
  /// Weights of text fields, for this search. They order the hits, and do not decide what matches.
  std::map<std::string, double> weights;
  bool any = false;      ///< take the query as prose, of which any word matches
  bool partial = false;  ///< take the last word as unfinished
  bool total = true;     ///< false saves counting the hits, and leaves `Results::total` 0
  bool snippets = true;  ///< false saves highlighting, and leaves them empty
  /// If nothing is found, try the words apart, and then most of them. Phrases, exclusions and
  /// filters still hold.
  bool relax = false;
  bool suggest = true;  ///< false saves looking for `Results::suggestion`
};

struct SearchHit {
  std::string id;
  double score = 0;
  Record record;
  Passage snippet;
};

struct Results {
  std::size_t total = 0;  ///< exact
  std::vector<SearchHit> hits;
  /// For each field that was asked for, the number of hits with each value.
  std::map<std::string, std::map<std::string, std::size_t>> facets;
  bool relaxed = false;  ///< The query found nothing, and all this is for a looser one.
  /// Where the query found nothing: one with its mistyped words corrected, which finds something.
  std::optional<std::string> suggestion;
};

/// Sets itself up from the database, and each search sees all that was committed before it. Use one
/// for each thread. It throws only `Error` and its kinds.
class HANWA_API Searcher {
 public:
  /// Takes a database or a stub file. Throws `DatabaseError`.
  explicit Searcher(const std::filesystem::path& database);
  Searcher(Searcher&& other) noexcept;
  Searcher& operator=(Searcher&& other) noexcept;
  ~Searcher();

  /// With filters or facets, an empty query matches every document. Throws `QueryError` for a query
  /// that cannot be read, or a field that cannot be used so.
  Results search(std::string_view query, const SearchSettings& settings = {});

  /// The configuration that the database recorded at the last search.
  const Options& options() const;

  /// See `dictionary_warnings`.
  std::vector<std::string> warnings() const;

 private:
  class HANWA_LOCAL Internal;
  std::unique_ptr<Internal> internal_;
};

}  // namespace hanwa
