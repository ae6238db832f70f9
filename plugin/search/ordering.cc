// Puts a query's matches in order, and picks one page of them.
#include "search/ordering.h"

#include <algorithm>
#include <tuple>

#include "search/field_weights.h"
#include "search/matches.h"

namespace hanwa {
namespace {

struct SortKey {
  Xapian::valueno slot;
  bool is_falling;
};

struct PageBounds {
  Xapian::doccount first;
  Xapian::doccount count;
};

std::vector<SortKey> sort_keys(const std::vector<std::string>& names,
                               const std::vector<Field>& fields) {
  std::vector<SortKey> keys;
  for (const std::string& name : names) {
    const bool is_falling = name.starts_with('-');
    const Field& field = field_named(name.substr(is_falling ? 1 : 0), fields, "sortable field",
                                     [](const Field& other) { return other.slot.has_value(); });
    keys.push_back({field.slot.value_or(Xapian::BAD_VALUENO), is_falling});
  }
  return keys;
}

struct SortKeyMaker : Xapian::MultiValueKeyMaker {
  explicit SortKeyMaker(const std::vector<SortKey>& keys) {
    for (const SortKey& key : keys) add_value(key.slot, key.is_falling);
  }
};

std::vector<RankedDocument> ranked_by_xapian(const SearchContext& context,
                                             const Xapian::Query& query,
                                             const std::vector<SortKey>& keys, PageBounds page) {
  SortKeyMaker maker(keys);
  Xapian::Enquire enquire = context.enquire(query);
  // A remote server can sort by one value, but knows no key makers.
  if (keys.size() == 1) enquire.set_sort_by_value_then_relevance(keys[0].slot, keys[0].is_falling);
  if (keys.size() > 1) enquire.set_sort_by_key_then_relevance(&maker, false);
  const Xapian::MSet hits = enquire.get_mset(page.first, page.count);
  std::vector<RankedDocument> documents;
  for (auto hit = hits.begin(); hit != hits.end(); ++hit)
    documents.push_back({*hit, hit.get_weight()});
  return documents;
}

std::vector<RankedDocument> ranked_by_fields(const SearchContext& context,
                                             const Xapian::Query& query,
                                             const std::map<std::string, double>& weights,
                                             const std::vector<SortKey>& keys, PageBounds page) {
  const Xapian::Database& database = context.database();
  const std::vector<Xapian::docid> matches = list_matches(database, query);
  const std::vector<double> scores = reweighted_scores(context, query, weights, matches);
  const SortKeyMaker maker(keys);
  std::vector<std::tuple<std::string, double, Xapian::docid>> order;
  for (std::size_t i = 0; i < matches.size(); ++i)
    order.emplace_back(keys.empty() ? "" : maker(database.get_document(matches[i])), -scores[i],
                       matches[i]);
  const std::size_t end = std::min(std::size_t{page.first} + page.count, order.size());
  std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(end));
  std::vector<RankedDocument> documents;
  for (std::size_t i = page.first; i < end; ++i)
    documents.push_back({std::get<2>(order[i]), -std::get<1>(order[i])});
  return documents;
}

}  // namespace

RankedMatches page_of_matches(SearchContext& context, const Xapian::Query& query,
                              const SearchSettings& settings) {
  const std::vector<SortKey> keys = sort_keys(settings.sort, context.options().fields);
  const std::size_t document_count = context.database().get_doccount();
  const std::size_t first = std::min(settings.offset, document_count);
  const PageBounds page{
      static_cast<Xapian::doccount>(first),
      static_cast<Xapian::doccount>(std::min(settings.limit, document_count - first))};
  if (!settings.weights.empty())
    return {ranked_by_fields(context, query, settings.weights, keys, page)};
  PostingCache* cache = context.posting_cache();
  if (keys.empty() && cache != nullptr) {
    if (std::optional<RankedMatches> best =
            best_matches(query, first + page.count, *cache, context.weight_settings())) {
      std::vector<RankedDocument>& documents = best->documents;
      documents.erase(
          documents.begin(),
          documents.begin() + std::min<std::ptrdiff_t>(page.first, std::ssize(documents)));
      return std::move(*best);
    }
  }
  return {ranked_by_xapian(context, query, keys, page)};
}

}  // namespace hanwa
