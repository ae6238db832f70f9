// Runs a query over the terms of one text, to find the bytes that it matches.
#include "highlight/matcher.h"

#include "database/term_limit.h"
#include "query/tree.h"

namespace hanwa {
namespace {

using Xapian::Query;

struct Place {
  Xapian::termpos position;
  Hit bytes;
};

/// Adds a hit for each run of places, one for each slot, that rises within `window` positions.
void add_phrase_hits(const std::vector<const std::vector<Place>*>& places, Xapian::termcount window,
                     std::size_t word, std::vector<WordHit>& hits) {
  for (const Place& first : *places[0]) {
    std::vector<Place> run = {first};
    while (run.size() < places.size()) {
      const std::vector<Place>& next = *places[run.size()];
      const auto place = std::ranges::upper_bound(next, run.back().position, {}, &Place::position);
      if (place == next.end() || place->position - first.position >= window) break;
      run.push_back(*place);
    }
    if (run.size() < places.size()) continue;
    if (window == places.size()) {
      hits.push_back({{first.bytes.start, run.back().bytes.end}, word});
    } else {
      for (const Place& place : run) hits.push_back({place.bytes, word});
    }
  }
}

}  // namespace

Matcher::Matcher(const Query& query, std::string_view prefix) : prefix_(prefix) { collect(query); }

void Matcher::collect(const Query& query) {
  const auto terms_of = [](const Query& slot) {
    return Slot(slot.get_terms_begin(), slot.get_terms_end());
  };
  const std::vector<Query> children = query::children_of(query);
  switch (query.get_type()) {
    case Query::LEAF_TERM:
      return patterns_.push_back({{terms_of(query)}});
    case Query::OP_WILDCARD:
      return patterns_.push_back({{{}}, 1, query::wildcard_start_of(query)});
    case Query::OP_PHRASE: {
      Pattern& phrase = patterns_.emplace_back();
      phrase.window = query::window_of(query);
      std::ranges::transform(children, std::back_inserter(phrase.slots), terms_of);
      return;
    }
    case Query::OP_AND_NOT:
    case Query::OP_FILTER:
      return collect(children[0]);
    case Query::OP_AND_MAYBE:
      if (query::has_hints(query)) return collect(children[0]);
      [[fallthrough]];
    default:
      for (const Query& child : children) collect(child);
  }
}

std::vector<WordHit> Matcher::find(TermMaker& maker, const Xapian::Stem& stemmer,
                                   std::string_view text) const {
  // Only the places of the query's terms are kept, so that memory follows the hits.
  std::map<const Slot*, std::vector<Place>> places;
  std::multimap<std::string, std::vector<Place>*, std::less<>> places_by_term;
  for (const Pattern& pattern : patterns_) {
    for (const Slot& slot : pattern.slots) {
      std::vector<Place>& list = places[&slot];
      for (const std::string& term : slot) places_by_term.emplace(term, &list);
    }
  }
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    const auto note = [&](const std::string& term) {
      const Place place{found.position, {found.start, found.end}};
      const auto [first, last] = places_by_term.equal_range(term);
      for (auto list = first; list != last; ++list) list->second->push_back(place);
      for (const Pattern& pattern : patterns_) {
        if (!pattern.wildcard_start.empty() && term.starts_with(pattern.wildcard_start)) {
          places[pattern.slots.data()].push_back(place);
        }
      }
    };
    note(make_term(prefix_, found.term));
    if (found.kind == TermKind::foreign && !stemmer.is_none()) {
      note(make_term(prefix_, stemmer(found.term)));
      note(make_term("Z" + prefix_, stemmer(found.term)));
    }
  });

  std::vector<WordHit> hits;
  for (std::size_t word = 0; word < patterns_.size(); ++word) {
    std::vector<const std::vector<Place>*> lists;
    for (const Slot& slot : patterns_[word].slots) {
      std::vector<Place>& list = places[&slot];
      std::ranges::stable_sort(list, {}, &Place::position);
      lists.push_back(&list);
    }
    add_phrase_hits(lists, patterns_[word].window, word, hits);
  }
  std::ranges::stable_sort(hits, {}, [](const WordHit& hit) { return hit.bytes.start; });
  return hits;
}

}  // namespace hanwa
