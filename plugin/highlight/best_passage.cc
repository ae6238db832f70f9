// Picks the passage of a text that shows its hits best.
#include "highlight/best_passage.h"

#include <algorithm>
#include <map>
#include <set>

#include "text/utf8.h"

namespace hanwa {
namespace {

std::size_t chars_forward(std::string_view text, std::size_t at, std::size_t char_count) {
  for (; char_count > 0 && at < text.size(); --char_count) at += decode_at(text, at).byte_count;
  return at;
}

std::size_t chars_back(std::string_view text, std::size_t at, std::size_t char_count) {
  for (; char_count > 0 && at > 0; --char_count) at = char_boundary(text, at - 1);
  return at;
}

/// For each hit, where a window of `max_chars` that starts with it ends.
std::vector<std::size_t> window_ends(std::string_view text, std::span<const WordHit> hits,
                                     std::size_t max_chars) {
  std::vector<std::size_t> ends;
  std::size_t start = 0;
  std::size_t end = chars_forward(text, 0, max_chars);
  for (const WordHit& hit : hits) {
    for (; start < hit.bytes.start; start = chars_forward(text, start, 1))
      end = chars_forward(text, end, 1);
    ends.push_back(end);
  }
  return ends;
}

/// The bytes from the first to the last hit of the best window. A window scores the length of the
/// first hit of each word in it, as longer words are rarer and say more. It slides backwards, so
/// that each new hit is the first of its word.
Hit densest_span(std::string_view text, std::span<const WordHit> hits, std::size_t max_chars) {
  const std::vector<std::size_t> ends = window_ends(text, hits, max_chars);
  std::map<std::size_t, Hit> hit_by_word;
  std::set<std::pair<std::size_t, std::size_t>> words_by_end;
  std::size_t score = 0;
  const auto drop = [&](std::size_t word) {
    const auto entry = hit_by_word.find(word);
    if (entry == hit_by_word.end()) return;
    score -= entry->second.end - entry->second.start;
    words_by_end.erase({entry->second.end, word});
    hit_by_word.erase(entry);
  };
  Hit best;
  std::size_t best_score = 1;
  for (std::size_t first = hits.size(); max_chars > 0 && first-- > 0;) {
    const auto [bytes, word] = hits[first];
    drop(word);
    while (!words_by_end.empty() && words_by_end.rbegin()->first > ends[first])
      drop(words_by_end.rbegin()->second);
    hit_by_word.emplace(word, bytes);
    words_by_end.emplace(bytes.end, word);
    score += bytes.end - bytes.start;
    if (score >= best_score) {
      best_score = score;
      best = {bytes.start, std::min(words_by_end.rbegin()->first, ends[first])};
    }
  }
  return best;
}

/// Where to start, from `earliest` to `latest`: at a sentence if one starts there, else at a word.
std::size_t natural_start(std::string_view text, std::size_t earliest, std::size_t latest) {
  if (earliest == 0) return 0;
  const std::string_view lead = text.substr(earliest, latest - earliest);
  for (const std::string_view mark : {"。", ". ", "\n", " ", "、"}) {
    if (const std::size_t at = lead.find(mark); at != std::string_view::npos)
      return earliest + at + mark.size();
  }
  return earliest;
}

}  // namespace

std::vector<Hit> merged_hits(std::span<const WordHit> hits, std::size_t start, std::size_t end) {
  std::vector<Hit> result;
  for (const WordHit& hit : hits) {
    const Hit inside{std::max(hit.bytes.start, start), std::min(hit.bytes.end, end)};
    if (inside.start >= inside.end) continue;
    if (!result.empty() && inside.start <= result.back().end) {
      result.back().end = std::max(result.back().end, inside.end);
    } else {
      result.push_back(inside);
    }
  }
  return result;
}

Passage best_passage_of(std::string_view text, std::span<const WordHit> hits,
                        std::size_t max_chars) {
  const Hit span = densest_span(text, hits, max_chars);
  // The room that is left goes to both sides, or all to one where the text ends.
  const std::size_t used = to_utf32(text.substr(span.start, span.end - span.start)).size();
  const std::size_t after =
      chars_forward(text, span.end, (max_chars - std::min(used, max_chars) + 1) / 2);
  const std::size_t start =
      natural_start(text, std::min(chars_back(text, after, max_chars), span.start), span.start);
  const std::size_t end = chars_forward(text, start, max_chars);
  return {std::string(text.substr(start, end - start)), start, end < text.size(),
          merged_hits(hits, start, end)};
}

}  // namespace hanwa
