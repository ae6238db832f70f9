// Finds where a query matches a text, and the passage that shows it best.
#include <hanwa/highlighter.h>

#include "highlight/matcher.h"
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

std::vector<Hit> merged(std::span<const WordHit> hits, std::size_t start, std::size_t end) {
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

/// The bytes from the first to the last hit of the best window.
Hit densest_span(std::string_view text, std::span<const WordHit> hits, std::size_t max_chars) {
  Hit best;
  std::size_t best_score = 0;
  for (std::size_t first = 0; first < hits.size(); ++first) {
    const std::size_t limit = chars_forward(text, hits[first].bytes.start, max_chars);
    std::set<std::size_t> words;
    Hit span = hits[first].bytes;
    std::size_t score = 0;  // Longer words are rarer, and say more.
    for (std::size_t i = first; i < hits.size() && hits[i].bytes.start < limit; ++i) {
      if (i > first && hits[i].bytes.end > limit) continue;
      if (!words.insert(hits[i].word).second) continue;
      score += hits[i].bytes.end - hits[i].bytes.start;
      span.end = std::max(span.end, hits[i].bytes.end);
    }
    if (score > best_score) {
      best_score = score;
      best = {span.start, std::min(span.end, limit)};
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

class Highlighter::Internal {
 public:
  explicit Internal(const Options& options) : maker(options) {}

  std::vector<WordHit> find(std::string_view text) { return matcher.find(maker, stemmer, text); }

  TermMaker maker;
  Xapian::Stem stemmer;
  Matcher matcher;
};

Highlighter::Highlighter(const Options& options) : internal_(std::make_unique<Internal>(options)) {}
Highlighter::Highlighter(Highlighter&& other) noexcept = default;
Highlighter& Highlighter::operator=(Highlighter&& other) noexcept = default;
Highlighter::~Highlighter() = default;

void Highlighter::set_language(Language language) {
  internal_->maker.segmenter().set_language(language);
}

void Highlighter::set_stemmer(const Xapian::Stem& stemmer) { internal_->stemmer = stemmer; }

void Highlighter::set_query(const Xapian::Query& query, std::string_view prefix) {
  internal_->matcher = Matcher(query, prefix);
}

std::vector<Hit> Highlighter::find_hits(std::string_view text) {
  return merged(internal_->find(text), 0, text.size());
}

Passage Highlighter::best_passage(std::string_view text, std::size_t max_chars) {
  const std::vector<WordHit> hits = internal_->find(text);
  const Hit span = densest_span(text, hits, max_chars);
  // The room that is left goes to both sides, or all to one where the text ends.
  const std::size_t used = to_utf32(text.substr(span.start, span.end - span.start)).size();
  const std::size_t after =
      chars_forward(text, span.end, (max_chars - std::min(used, max_chars) + 1) / 2);
  const std::size_t start =
      natural_start(text, std::min(chars_back(text, after, max_chars), span.start), span.start);
  const std::size_t end = chars_forward(text, start, max_chars);
  return {std::string(text.substr(start, end - start)), start, end < text.size(),
          merged(hits, start, end)};
}

}  // namespace hanwa
