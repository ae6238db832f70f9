// Shows a query's terms beside a document's, and says why they do or do not match.
#include "search/explanation.h"

#include <map>

#include "database/marker.h"
#include "database/parsed_record.h"
#include "database/source_file.h"
#include "query/tree.h"
#include "terms/term.h"
#include "text/fields.h"

namespace hanwa {
namespace {

using Xapian::Query;

std::string name_of(const Query& query) {
  switch (query.get_type()) {
    case Query::OP_AND:
    case Query::OP_FILTER:
      return "all of";
    case Query::OP_OR:
    case Query::OP_MAX:
    case Query::OP_SYNONYM:
      return "any of";
    case Query::OP_XOR:
      return "an odd number of";
    case Query::OP_AND_NOT:
      return "the first, and none of the others, of";
    case Query::OP_AND_MAYBE:
      return "the first of";
    case Query::OP_NEAR:
      return "within " + std::to_string(query::window_of(query)) + " positions";
    case Query::OP_PHRASE:
      return query::window_of(query) == query.get_num_subqueries()
                 ? "adjacent, in order"
                 : "in order, within " + std::to_string(query::window_of(query)) + " positions";
    case Query::OP_SCALE_WEIGHT:
      return "in another spelling, which counts for less";
    case Query::LEAF_TERM:
      return query::term_of(query);
    default:
      return query.get_description();
  }
}

class Explainer {
 public:
  Explainer(const SearchContext& context, const std::string& id)
      : context_(&context), id_term_(id_term(id)) {
    const Xapian::Database& database = context.database();
    const Xapian::PostingIterator posting = database.postlist_begin(id_term_);
    if (posting == database.postlist_end(id_term_))
      throw Error("no document has the id \"" + id + '"');
    for (auto term = database.termlist_begin(*posting); term != database.termlist_end(*posting);
         ++term) {
      positions_[*term] = {database.positionlist_begin(*posting, *term),
                           database.positionlist_end(*posting, *term)};
    }
  }

  std::optional<double> score_of(const Query& query) const {
    const Xapian::MSet hits =
        context_->enquire(Query(Query::OP_FILTER, query, Query(id_term_))).get_mset(0, 1);
    return hits.empty() ? std::nullopt : std::optional(hits.begin().get_weight());
  }

  std::string tree_of(const Query& query, std::size_t depth = 1) const {
    const bool is_scaled = query.get_type() == Query::OP_SCALE_WEIGHT;
    if ((is_scaled && !query::is_variant(query)) || query::has_hints(query) ||
        query::is_fenced(query))
      return tree_of(query.get_subquery(0), depth);
    std::string text =
        std::string(2 * depth, ' ') + (score_of(query) ? "✓ " : "✗ ") + name_of(query);
    const auto found =
        query.get_type() == Query::LEAF_TERM ? positions_.find(name_of(query)) : positions_.end();
    if (found != positions_.end() && !found->second.empty()) {
      text += "  at";
      for (const Xapian::termpos position : found->second) text += ' ' + std::to_string(position);
    }
    text += '\n';
    for (const Query& child : query::children_of(query)) text += tree_of(child, depth + 1);
    return text;
  }

  std::string document_terms() const {
    std::map<Xapian::termpos, std::vector<std::string>> by_position;
    std::vector<std::string> others;
    for (const auto& [term, positions] : positions_) {
      for (const Xapian::termpos position : positions) by_position[position].push_back(term);
      const bool is_internal =
          term.starts_with(kMarkerPrefix) || term.starts_with(kRevisionPrefix) ||
          term.starts_with(SourceFile::kTermPrefix) || term.find(kBigramMark) != std::string::npos;
      if (positions.empty() && !is_internal) others.push_back(term);
    }
    std::string text = " ";
    for (const auto& [position, terms] : by_position)
      text += ' ' + std::to_string(position) + ':' + join(terms, "|");
    return text + "\n  without a position: " + join(others, " ") + '\n';
  }

  /// For a query that does not match.
  std::string reason_against(const Query& query) const {
    const std::vector<Query> children = query::children_of(query);
    const auto failing =
        std::ranges::find_if(children, [&](const Query& child) { return !score_of(child); });
    const std::string terms =
        join(std::vector<std::string>(query.get_unique_terms_begin(), query.get_unique_terms_end()),
             ", ");
    switch (query.get_type()) {
      case Query::LEAF_TERM:
        return "it lacks " + terms;
      case Query::OP_OR:
      case Query::OP_MAX:
      case Query::OP_SYNONYM:
        return reason_against(children[0]) + ", and no alternative matches";
      case Query::OP_AND_NOT:
        if (failing == children.begin()) break;
        return "it has what the query excludes";
      case Query::OP_XOR:
        return "it matches an even number of the sides of XOR";
      case Query::OP_PHRASE:
      case Query::OP_NEAR:
        if (failing != children.end()) break;
        return "it has " + terms + ", but not " + name_of(query);
      default:
        break;
    }
    return failing != children.end() ? reason_against(*failing) : "it fails " + name_of(query);
  }

 private:
  const SearchContext* context_;
  std::string id_term_;
  std::map<std::string, std::vector<Xapian::termpos>> positions_;
};

}  // namespace

std::string explain(SearchContext& context, std::string_view query_text,
                    const SearchSettings& settings, const std::string& id) {
  const Query query = context.parse(query_text, settings);
  if (query.empty()) throw QueryError("the query has no words");
  const Explainer explainer(context, id);

  std::string text =
      "Query terms (- marks a word that only phrases need):\n" + explainer.tree_of(query);
  const std::vector<std::string> ignored(context.parser().stoplist_begin(),
                                         QueryParser::stoplist_end());
  if (!ignored.empty()) text += "  not required: " + join(ignored, " ") + '\n';
  text += "Document terms:\n" + explainer.document_terms();
  const std::optional<double> score = explainer.score_of(query);
  text += score ? "The document matches, by the terms marked ✓, with score " +
                      std::to_string(*score) + ".\n"
                : "The document does not match: " + explainer.reason_against(query) + ".\n";
  return text;
}

}  // namespace hanwa
