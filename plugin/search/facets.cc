// Counts the values of a filter field among the hits.
#include "search/facets.h"

#include "database/field_values.h"
#include "database/parsed_record.h"
#include "search/matches.h"
#include "text/fields.h"

namespace hanwa {
namespace {

struct Tally {
  std::size_t count = 0;
  Xapian::docid first = 0;

  void add(Xapian::docid document) {
    if (count++ == 0) first = document;
  }
};

using Tallies = std::map<std::string, Tally>;

Tallies tally_by_document(const Xapian::Database& database, const std::string& prefix,
                          const std::vector<Xapian::docid>& matches) {
  Tallies tallies;
  for (const Xapian::docid document : matches) {
    Xapian::TermIterator term = database.termlist_begin(document);
    for (term.skip_to(prefix);
         term != database.termlist_end(document) && (*term).starts_with(prefix); ++term)
      tallies[*term].add(document);
  }
  return tallies;
}

/// Nothing if the field has more than `most_terms`.
std::optional<Tallies> tally_by_term(const Xapian::Database& database, const std::string& prefix,
                                     const std::vector<Xapian::docid>& matches,
                                     std::size_t most_terms) {
  std::vector<std::string> terms;
  for (auto term = database.allterms_begin(prefix); term != database.allterms_end(prefix); ++term) {
    if (terms.size() == most_terms) return std::nullopt;
    terms.push_back(*term);
  }
  Tallies tallies;
  for (const std::string& term : terms) {
    for_each_posting(database, term, matches, [&](std::size_t index, Xapian::termcount) {
      tallies[term].add(matches[index]);
    });
  }
  return tallies;
}

}  // namespace

std::map<std::string, std::size_t> count_facet(const Xapian::Database& database, const Field& field,
                                               const std::vector<Xapian::docid>& matches) {
  // Opening a term's list costs about what opening a document's does, so the fewer are read.
  std::optional<Tallies> tallies = tally_by_term(database, field.prefix, matches, matches.size());
  if (!tallies) tallies = tally_by_document(database, field.prefix, matches);

  // A term that no value gives is another field's, whose prefix starts with this one.
  std::map<std::string, std::size_t> counts;
  for (const auto& [term, tally] : *tallies) {
    const ParsedRecord record =
        ParsedRecord::from_stored(database.get_document(tally.first).get_data());
    for (const std::string_view value : record.values(field.name)) {
      if (filter_term(field, value) != term) continue;
      counts[std::string(trim(value))] = tally.count;
      break;
    }
  }
  return counts;
}

}  // namespace hanwa
