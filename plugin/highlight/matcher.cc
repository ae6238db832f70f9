// Runs a query over the terms of one text, to find the bytes that it matches.
#include "highlight/matcher.h"

#include "database/term_limit.h"
#include "query/tree.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// `?` stands for one character, and `*` for any number.
bool matches_glob(std::u32string_view text, std::u32string_view glob) {
  std::vector<bool> is_reached(text.size() + 1);  // By the part of the glob that has been read.
  is_reached[0] = true;
  for (const char32_t c : glob) {
    if (c == U'*') {
      std::fill(std::find(is_reached.begin(), is_reached.end(), true), is_reached.end(), true);
      continue;
    }
    for (std::size_t end = text.size(); end > 0; --end)
      is_reached[end] = is_reached[end - 1] && (c == U'?' || c == text[end - 1]);
    is_reached[0] = false;
  }
  return is_reached.back();
}

}  // namespace

Matcher::Matcher(const Xapian::Query& query, std::string_view prefix) : prefix_(prefix) {
  collect(query);
}

std::size_t Matcher::list_for(const Xapian::Query& element) {
  const auto [entry, is_new] = list_by_alternatives_.try_emplace(
      Alternatives(element.get_terms_begin(), element.get_terms_end()), list_count_);
  if (!is_new) return entry->second;
  for (const std::string& term : entry->first) lists_by_term_.emplace(term, list_count_);
  return list_count_++;
}

void Matcher::add(const Phrase& phrase) {
  word_by_phrase_.try_emplace(phrase, word_by_phrase_.size());
}

void Matcher::collect(const Xapian::Query& query) {
  using Xapian::Query;
  const std::vector<Query> children = query::children_of(query);
  switch (query.get_type()) {
    case Query::LEAF_TERM:
      return add({{list_for(query)}});
    case Query::OP_WILDCARD: {
      const std::string pattern = query::wildcard_pattern_of(query);
      auto& lists = pattern.find_first_of("*?") == std::string::npos ? list_by_wildcard_start_
                                                                     : list_by_glob_;
      const auto [entry, is_new] = lists.try_emplace(pattern, list_count_);
      if (is_new) ++list_count_;
      return add({{entry->second}});
    }
    case Query::OP_PHRASE: {
      Phrase phrase{.window = query::window_of(query)};
      for (const Query& child : children) phrase.lists.push_back(list_for(child));
      return add(phrase);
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
  std::vector<PostingList> lists(list_count_);
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    const Posting posting{found.position, {found.start, found.end}};
    const auto note = [&](std::string_view term) {
      const auto [first, last] = lists_by_term_.equal_range(term);
      for (auto entry = first; entry != last; ++entry) lists[entry->second].push_back(posting);
      for (const auto& [glob, list] : list_by_glob_) {
        if (matches_glob(to_utf32(term), to_utf32(glob))) lists[list].push_back(posting);
      }
      for (; !list_by_wildcard_start_.empty() && !term.empty(); term.remove_suffix(1)) {
        const auto entry = list_by_wildcard_start_.find(term);
        if (entry != list_by_wildcard_start_.end()) lists[entry->second].push_back(posting);
      }
    };
    note(make_term(prefix_, found.term));
    if (found.kind == TermKind::foreign && !stemmer.is_none()) {
      note(make_term(prefix_, stemmer(found.term)));
      note(make_term("Z" + prefix_, stemmer(found.term)));
    }
  });
  for (PostingList& list : lists) std::ranges::stable_sort(list, {}, &Posting::position);

  std::vector<WordHit> hits;
  for (const auto& [phrase, word] : word_by_phrase_) add_phrase_hits(phrase, lists, word, hits);
  std::ranges::stable_sort(hits, {},
                           [](const WordHit& hit) { return std::pair(hit.bytes.start, hit.word); });
  return hits;
}

}  // namespace hanwa
