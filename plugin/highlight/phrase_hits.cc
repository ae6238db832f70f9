// Finds a phrase among the postings of one text.
#include "highlight/phrase_hits.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>

namespace hanwa {
namespace {

/// A bit for each element of a phrase.
using ElementBits = std::vector<std::uint64_t>;
constexpr std::size_t kBitsPerBlock = 64;

/// The positions that start the phrase, in order. This is the shift-and search, which follows all
/// partial matches at once, so that a repeated word in both phrase and text costs no more.
std::vector<Xapian::termpos> starts_of_exact(const Phrase& phrase,
                                             std::span<const PostingList> lists) {
  const std::size_t last = phrase.lists.size() - 1;
  const std::size_t block_count = last / kBitsPerBlock + 1;
  std::map<std::size_t, ElementBits> elements_by_list;
  for (std::size_t i = 0; i <= last; ++i) {
    ElementBits& bits = elements_by_list.try_emplace(phrase.lists[i], block_count).first->second;
    bits[i / kBitsPerBlock] |= std::uint64_t{1} << i % kBitsPerBlock;
  }
  std::vector<std::pair<Xapian::termpos, const ElementBits*>> fillers;
  for (const auto& [list, bits] : elements_by_list) {
    for (const Posting& posting : lists[list]) fillers.emplace_back(posting.position, &bits);
  }
  std::ranges::sort(fillers);

  std::vector<Xapian::termpos> starts;
  ElementBits matched(block_count);  // Bit i: elements 0 to i end at `position`.
  ElementBits filled(block_count);
  Xapian::termpos position = 0;
  for (auto filler = fillers.begin(); filler != fillers.end();) {
    if (filler->first != position + 1) std::ranges::fill(matched, 0);
    position = filler->first;
    std::ranges::fill(filled, 0);
    for (; filler != fillers.end() && filler->first == position; ++filler)
      std::ranges::transform(filled, *filler->second, filled.begin(), std::bit_or());
    std::uint64_t carry = 1;
    for (std::size_t block = 0; block < block_count; ++block) {
      const std::uint64_t shifted = matched[block] << 1 | carry;
      carry = matched[block] >> (kBitsPerBlock - 1);
      matched[block] = shifted & filled[block];
    }
    if (matched.back() >> last % kBitsPerBlock != 0)
      starts.push_back(position - static_cast<Xapian::termpos>(last));
  }
  return starts;
}

void add_exact_hits(const Phrase& phrase, std::span<const PostingList> lists, std::size_t word,
                    std::vector<WordHit>& hits) {
  const PostingList& firsts = lists[phrase.lists.front()];
  const PostingList& lasts = lists[phrase.lists.back()];
  for (const Xapian::termpos start : starts_of_exact(phrase, lists)) {
    const auto last =
        std::ranges::lower_bound(lasts, start + phrase.window - 1, {}, &Posting::position);
    for (auto first = std::ranges::lower_bound(firsts, start, {}, &Posting::position);
         first != firsts.end() && first->position == start; ++first) {
      hits.push_back({{first->bytes.start, last->bytes.end}, word});
    }
  }
}

/// Each element takes the first posting after that of the one before. Where two sequences meet
/// they go on alike, so the later one changes only the elements up to there.
void add_windowed_hits(const Phrase& phrase, std::span<const PostingList> lists, std::size_t word,
                       std::vector<WordHit>& hits) {
  std::vector<const Posting*> sequence(phrase.lists.size());
  std::size_t new_count = 0;  // Of its first elements, which are not yet hits.
  for (const Posting& first : lists[phrase.lists[0]]) {
    sequence[0] = &first;
    std::size_t i = 1;
    for (; i < sequence.size(); ++i) {
      const PostingList& list = lists[phrase.lists[i]];
      const auto next =
          std::ranges::upper_bound(list, sequence[i - 1]->position, {}, &Posting::position);
      if (next == list.end()) return;
      if (sequence[i] == &*next) break;
      sequence[i] = &*next;
    }
    new_count = std::max(new_count, i);
    if (sequence.back()->position - first.position >= phrase.window) continue;
    for (const Posting* posting : std::span(sequence).first(std::exchange(new_count, 0)))
      hits.push_back({posting->bytes, word});
  }
}

}  // namespace

void add_phrase_hits(const Phrase& phrase, std::span<const PostingList> lists, std::size_t word,
                     std::vector<WordHit>& hits) {
  if (std::ranges::any_of(phrase.lists, [&](std::size_t list) { return lists[list].empty(); }))
    return;
  if (phrase.lists.size() > 1 && phrase.window == phrase.lists.size())
    return add_exact_hits(phrase, lists, word, hits);
  add_windowed_hits(phrase, lists, word, hits);
}

}  // namespace hanwa
