// `MSet::snippet` for Korean and Japanese text, where Xapian's misses 학교 in 학교에.
#include "preload/snippets.h"

#include <algorithm>
#include <list>
#include <mutex>

#include "database/recorded_model.h"
#include "database/unreplaced.h"
#include "highlight/best_passage.h"
#include "highlight/matcher.h"
#include "preload/environment.h"
#include "preload/twins.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::preload {
namespace {

thread_local std::shared_ptr<const Model> searched_model;

/// What a snippet needs of a search. It holds none of Xapian's objects, so any thread may free it.
struct Search {
  const void* mset_state;
  Matcher matcher;
  std::shared_ptr<const Model> model;
};

/// An `MSet` does not show its query, nor say when it is gone. So the latest searches are kept.
class RecentSearches {
 public:
  static RecentSearches& instance() {
    static auto* const searches = new RecentSearches;
    return *searches;
  }

  void add(std::shared_ptr<const Search> search) {
    const std::scoped_lock lock(mutex_);
    searches_.remove_if([&](const auto& old) { return old->mset_state == search->mset_state; });
    searches_.push_front(std::move(search));
    if (searches_.size() > kMostSearches) searches_.pop_back();
  }

  std::shared_ptr<const Search> find(const Xapian::MSet& mset) {
    const std::scoped_lock lock(mutex_);
    const auto search = std::ranges::find(searches_, state_of(mset), &Search::mset_state);
    return search != searches_.end() ? *search : nullptr;
  }

 private:
  static constexpr std::size_t kMostSearches = 256;

  std::mutex mutex_;
  std::list<std::shared_ptr<const Search>> searches_;
};

/// Xapian counts a snippet's length in bytes.
Passage passage_within(std::string_view text, std::span<const WordHit> hits, std::size_t bytes) {
  std::size_t max_chars = bytes;
  for (;;) {
    Passage passage = best_passage_of(text, hits, max_chars);
    if (passage.text.size() <= bytes) return passage;
    max_chars = to_utf32(passage.text).size() * bytes / passage.text.size();
  }
}

/// As Xapian escapes a snippet.
void append_escaped(std::string& xml, std::string_view text) {
  for (const char c : text) {
    if (c == '&' || c == '<' || c == '>') {
      xml += c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;";
    } else {
      xml += c;
    }
  }
}

std::string to_snippet(const Passage& passage, Text hi_start, Text hi_end, Text omit) {
  const std::string_view text = passage.text;
  std::string snippet;
  if (passage.start > 0) snippet += omit;
  std::size_t at = 0;
  for (const Hit& hit : passage.hits) {
    append_escaped(snippet, text.substr(at, hit.start - passage.start - at));
    snippet += hi_start;
    append_escaped(snippet, text.substr(hit.start - passage.start, hit.end - hit.start));
    snippet += hi_end;
    at = hit.end - passage.start;
  }
  append_escaped(snippet, text.substr(at));
  if (passage.is_cut_at_end) snippet += omit;
  return snippet;
}

}  // namespace

void make_snippets_for(const Xapian::Database& database) {
  searched_model = with_xapian_errors([&] { return recorded_model(database); });
}

}  // namespace hanwa::preload

namespace Xapian {

using namespace hanwa::preload;

MSet Enquire::get_mset(doccount first, doccount maxitems, doccount checkatleast, const RSet* omrset,
                       const MatchDecider* mdecider) const {
  constexpr auto kStock = static_cast<MSet (Enquire::*)(
      doccount, doccount, doccount, const RSet*, const MatchDecider*) const>(&Enquire::get_mset);
  MSet mset = call_stock<kStock>(*this, first, maxitems, checkatleast, omrset, mdecider);
  if (has_made_twins()) {
    RecentSearches::instance().add(std::make_shared<const Search>(
        Search{hanwa::state_of(mset), hanwa::Matcher(get_query(), {}), searched_model}));
  }
  return mset;
}

std::string MSet::snippet(Text text, size_t length, const Stem& stemmer, unsigned flags,
                          Text hi_start, Text hi_end, Text omit) const {
  const std::shared_ptr<const Search> search = RecentSearches::instance().find(*this);
  const bool is_returned_whole = hi_start.empty() && hi_end.empty() && text.size() <= length;
  if (!search || is_returned_whole || std::ranges::none_of(hanwa::to_utf32(text), hanwa::is_cjk))
    return call_stock<&MSet::snippet>(*this, text, length, stemmer, flags, hi_start, hi_end, omit);
  return hanwa::with_xapian_errors([&] {
    hanwa::TermMaker maker(search->model ? search->model : hanwa::Model::of(process_options()));
    const std::vector<hanwa::WordHit> hits = search->matcher.find(maker, stemmer, text);
    if (hits.empty() && (flags & SNIPPET_EMPTY_WITHOUT_MATCH) != 0) return std::string();
    return to_snippet(passage_within(text, hits, length), hi_start, hi_end, omit);
  });
}

}  // namespace Xapian
