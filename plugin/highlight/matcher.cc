// Runs a query over the terms of one text, to find the bytes that it matches.
#include "highlight/matcher.h"

#include "database/term_limit.h"
#include "query/tree.h"

namespace hanwa {
namespace {

using Xapian::Query;

struct Posting {
  Xapian::termpos position;
  Hit bytes;
};

/// Adds a hit for each sequence of postings, one for each element, that rises within `window`
/// positions.
void add_phrase_hits(const std::vector<const std::vector<Posting>*>& postings,
                     Xapian::termcount window, std::size_t word, std::vector<WordHit>& hits) {
  for (const Posting& first : *postings[0]) {
    std::vector<Posting> sequence = {first};
    while (sequence.size() < postings.size()) {
      const std::vector<Posting>& next = *postings[sequence.size()];
      const auto posting =
          std::ranges::upper_bound(next, sequence.back().position, {}, &Posting::position);
      if (posting == next.end() || posting->position - first.position >= window) break;
      sequence.push_back(*posting);
    }
    if (sequence.size() < postings.size()) continue;
    if (window == postings.size()) {
      hits.push_back({{first.bytes.start, sequence.back().bytes.end}, word});
    } else {
      for (const Posting& posting : sequence) hits.push_back({posting.bytes, word});
    }
  }
}

}  // namespace

Matcher::Matcher(const Query& query, std::string_view prefix) : prefix_(prefix) { collect(query); }

void Matcher::collect(const Query& query) {
  const auto terms_of = [](const Query& element) {
    return Alternatives(element.get_terms_begin(), element.get_terms_end());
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
      std::ranges::transform(children, std::back_inserter(phrase.elements), terms_of);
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
  // Only the postings of the query's terms are kept, so that memory follows the hits.
  std::map<const Alternatives*, std::vector<Posting>> postings;
  std::multimap<std::string, std::vector<Posting>*, std::less<>> postings_by_term;
  for (const Pattern& pattern : patterns_) {
    for (const Alternatives& element : pattern.elements) {
      std::vector<Posting>& list = postings[&element];
      for (const std::string& term : element) postings_by_term.emplace(term, &list);
    }
  }
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    const auto note = [&](const std::string& term) {
      const Posting posting{found.position, {found.start, found.end}};
      const auto [first, last] = postings_by_term.equal_range(term);
      for (auto list = first; list != last; ++list) list->second->push_back(posting);
      for (const Pattern& pattern : patterns_) {
        if (!pattern.wildcard_start.empty() && term.starts_with(pattern.wildcard_start)) {
          postings[pattern.elements.data()].push_back(posting);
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
    std::vector<const std::vector<Posting>*> lists;
    for (const Alternatives& element : patterns_[word].elements) {
      std::vector<Posting>& list = postings[&element];
      std::ranges::stable_sort(list, {}, &Posting::position);
      lists.push_back(&list);
    }
    add_phrase_hits(lists, patterns_[word].window, word, hits);
  }
  std::ranges::stable_sort(hits, {}, [](const WordHit& hit) { return hit.bytes.start; });
  return hits;
}

}  // namespace hanwa
