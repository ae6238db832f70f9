// The search for phrases equals a plain one, and takes repeated words in its stride.
#include "highlight/phrase_hits.h"

#include <set>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Spans = std::set<std::pair<std::size_t, std::size_t>>;

/// Tries each start by itself.
Spans plain_phrase_spans(const Phrase& phrase, const std::vector<PostingList>& lists) {
  Spans spans;
  for (const Posting& first : lists[phrase.lists[0]]) {
    std::vector<Posting> sequence = {first};
    for (const std::size_t list : std::span(phrase.lists).subspan(1)) {
      const auto next =
          std::ranges::upper_bound(lists[list], sequence.back().position, {}, &Posting::position);
      if (next == lists[list].end() || next->position - first.position >= phrase.window) break;
      sequence.push_back(*next);
    }
    if (sequence.size() < phrase.lists.size()) continue;
    if (phrase.window == sequence.size()) {
      spans.emplace(first.bytes.start, sequence.back().bytes.end);
    } else {
      for (const Posting& posting : sequence) spans.emplace(posting.bytes.start, posting.bytes.end);
    }
  }
  return spans;
}

TEST(PhraseHits, EqualThoseOfThePlainSearch) {
  Random random(25);
  for (int round = 0; round < 120; ++round) {
    // Long phrases need dense text to occur at all.
    const bool is_long = round % 4 == 0;
    std::vector<PostingList> lists(3);
    for (Xapian::termpos position = 1; position < 200; ++position) {
      for (PostingList& list : lists) {
        if (random.below(is_long ? 150 : 2) > 0)
          list.push_back({position, {position, position + 1}});
      }
    }
    Phrase phrase;
    phrase.lists.resize(1 + random.below(is_long ? 140 : 5));
    for (std::size_t& list : phrase.lists) list = random.below(lists.size());
    phrase.window = static_cast<Xapian::termcount>(phrase.lists.size() + random.below(3));
    std::vector<WordHit> hits;
    add_phrase_hits(phrase, lists, 0, hits);
    Spans spans;
    for (const WordHit& hit : hits) spans.emplace(hit.bytes.start, hit.bytes.end);
    ASSERT_EQ(spans, plain_phrase_spans(phrase, lists)) << round;
  }
}

TEST(PhraseHits, AWordMayBeRepeatedInBothQueryAndText) {
  const std::string text = repeated("서울 ", 5000);
  const std::string words = repeated("서울 ", 2000);
  for (const auto& [query, hit_count] : {std::pair(words, 5000), {'"' + words + '"', 1}}) {
    Highlighter highlighter;
    highlighter.set_query(QueryParser().parse_query(query));
    EXPECT_EQ(highlighter.best_passage(text, text.size()).hits.size(), hit_count);
  }
}

}  // namespace
}  // namespace hanwa::test
