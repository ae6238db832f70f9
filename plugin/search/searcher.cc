// Searches what an `Indexer` has written, with all that a search page needs.
#include <hanwa/database.h>
#include <hanwa/searcher.h>

#include "database/parsed_record.h"
#include "search/facets.h"
#include "search/matches.h"
#include "search/ordering.h"
#include "search/relaxation.h"
#include "search/search_context.h"
#include "search/snippet_maker.h"
#include "search/suggestion.h"

namespace hanwa {
namespace {

bool is_filter(const Field& field) { return field.type == Field::Type::filter; }

}  // namespace

class Searcher::Internal {
 public:
  explicit Internal(const std::filesystem::path& database) : context(database) {}

  Results search(std::string_view text, const SearchSettings& settings) {
    const Xapian::Query query = context.parse(text, settings);
    Results results = results_of(query, settings);
    if (!(settings.relax || settings.suggest) || has_found(results, query, settings))
      return results;
    if (const auto relaxed =
            settings.relax ? relaxed_query(context, text, settings) : std::nullopt) {
      results = results_of(*relaxed, settings);
      results.relaxed = true;
    }
    if (settings.suggest) results.suggestion = suggestion_for(context, text, settings);
    return results;
  }

  SearchContext context;

 private:
  /// A page may be empty though the query matches.
  bool has_found(const Results& results, const Xapian::Query& query,
                 const SearchSettings& settings) const {
    if (!results.hits.empty()) return true;
    return (settings.offset > 0 || settings.limit == 0) && has_match(context.database(), query);
  }

  Results results_of(const Xapian::Query& query, const SearchSettings& settings) {
    const RankedMatches page = page_of_matches(context, query, settings);
    Results results{.hits = hits_of(page.documents, query, settings)};
    const Xapian::Database& database = context.database();
    if (!settings.facets.empty()) {
      const std::vector<Xapian::docid> matches = list_matches(database, query);
      for (const std::string& name : settings.facets) {
        const Field& field = field_named(name, context.options().fields, "filter field", is_filter);
        results.facets[name] = count_facet(database, field, matches);
      }
      if (settings.total) results.total = matches.size();
    } else if (settings.total && page.total) {
      results.total = *page.total;
    } else if (settings.total) {
      const bool has_all = settings.offset == 0 && results.hits.size() < settings.limit;
      results.total = has_all ? results.hits.size() : count_matches(database, query);
    }
    return results;
  }

  std::vector<SearchHit> hits_of(const std::vector<RankedDocument>& page,
                                 const Xapian::Query& query, const SearchSettings& settings) {
    SnippetMaker* snippets = settings.snippets && !page.empty() ? &snippet_maker() : nullptr;
    if (snippets != nullptr) snippets->set_query(query);
    std::vector<SearchHit> hits;
    for (const auto& [number, score] : page) {
      ParsedRecord record = ParsedRecord::from_stored(
          context.database().get_document(number, Xapian::DOC_ASSUME_VALID).get_data());
      std::string id = record.id();
      Passage snippet = snippets != nullptr ? snippets->snippet_of(record) : Passage{};
      hits.push_back({std::move(id), score, to_record(std::move(record)), std::move(snippet)});
    }
    return hits;
  }

  SnippetMaker& snippet_maker() {
    if (!snippet_maker_ || snippet_maker_->model() != context.model())
      snippet_maker_.emplace(context.model());
    return *snippet_maker_;
  }

  std::optional<SnippetMaker> snippet_maker_;
};

Searcher::Searcher(const std::filesystem::path& database)
    : internal_(std::make_unique<Internal>(database)) {}

Searcher::Searcher(Searcher&& other) noexcept = default;
Searcher& Searcher::operator=(Searcher&& other) noexcept = default;
Searcher::~Searcher() = default;

Results Searcher::search(std::string_view query, const SearchSettings& settings) {
  Results results;
  internal_->context.run([&] { results = internal_->search(query, settings); });
  return results;
}

const Options& Searcher::options() const { return internal_->context.options(); }

std::vector<std::string> Searcher::warnings() const {
  std::vector<std::string> warnings;
  internal_->context.run([&] { warnings = dictionary_warnings(internal_->context.database()); });
  return warnings;
}

}  // namespace hanwa
