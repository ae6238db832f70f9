// Finds a query's best matches, and reads positions only in documents that may be among them.
//
// Each document that may match gets a bound on its score, from a plain sum over the lists. Then the
// highest bound is tightened, again and again: first by the query's tree with its phrases taken on
// trust, and then by the positions. A document that is still on top with its true score is the next
// hit.
#include "search/best_matches.h"

#include <array>
#include <bit>
#include <numeric>

#include "search/query_scorer.h"

namespace hanwa {
namespace {

struct Contender {
  enum class Stage : std::uint8_t { summed, hoped, scored };

  double bound;
  Xapian::docid document;
  Stage stage = Stage::summed;

  /// Among equals the older document wins, as in Xapian.
  bool operator<(const Contender& other) const {
    return bound != other.bound ? bound < other.bound : document > other.document;
  }
};
static_assert(sizeof(Contender) == 16);

/// Adds up lists over one window of document numbers after another.
class BoundSummer {
 public:
  /// The lists of the covers are read, unless they are far longer than the first's. So is as much
  /// again of the others, shortest first. Each that is left counts as if every document had its
  /// term many times.
  BoundSummer(const QueryScorer& scorer, std::span<const QueryScorer::Cover> covers)
      : scorer_(&scorer) {
    // To step over a posting takes a small part of the time that a look-up does.
    constexpr std::size_t kPostingsPerLookUp = 32;
    const std::span<const QueryScorer::QueryTerm> terms = scorer.terms();
    const std::size_t least_count = covers[0].posting_count;
    std::vector<bool> is_read(terms.size());
    for (const QueryScorer::Cover& cover : covers) {
      if (cover.posting_count > kPostingsPerLookUp * least_count) break;
      std::vector<Postings>& lists = required_.emplace_back();
      for (const std::size_t term : cover.terms) {
        lists.push_back(terms[term].postings->all());
        is_read[term] = true;
      }
    }
    std::vector<std::size_t> by_length(terms.size());
    std::iota(by_length.begin(), by_length.end(), 0);
    std::ranges::sort(by_length, {}, [&](std::size_t i) { return terms[i].postings->frequency(); });
    for (std::size_t other_count = 0; const std::size_t i : by_length) {
      const double weight = terms[i].total_factor * terms[i].weight;
      if (weight == 0 || terms[i].postings->frequency() == 0) continue;
      if (!is_read[i]) other_count += terms[i].postings->frequency();
      if (is_read[i] || other_count <= least_count) {
        weighed_.push_back({terms[i].postings->all(), weight});
      } else {
        unread_bound_ += weight;
      }
    }
  }

  std::vector<Contender> take_contenders() {
    std::vector<Contender> contenders;
    while (const std::optional<Xapian::docid> start = next_document()) {
      Marks marks = take_marks(required_[0], *start);
      for (std::vector<Postings>& lists : std::span(required_).subspan(1))
        std::ranges::transform(marks, take_marks(lists, *start), marks.begin(), std::bit_and());
      if (marks == Marks{}) continue;
      for (WeighedList& list : weighed_) add_to_marked(list, *start, marks);
      for (std::size_t word = 0; word < marks.size(); ++word) {
        for (std::uint64_t bits = marks[word]; bits != 0; bits &= bits - 1) {
          const std::size_t at = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
          contenders.push_back({(std::exchange(sums_[at], 0) + unread_bound_) * kRoundingRoom,
                                static_cast<Xapian::docid>(*start + at)});
        }
      }
    }
    return contenders;
  }

 private:
  static constexpr std::size_t kWindowSize = 2048;
  static constexpr double kRoundingRoom = 1 + 1e-9;

  using Postings = std::span<const TermCount>;
  using Marks = std::array<std::uint64_t, kWindowSize / 64>;  // A bit for each document.

  struct WeighedList {
    Postings rest;
    double weight;
  };

  /// Calls `visit(offset, posting)` for those in the window, and drops them and all before them.
  template <class Visit>
  static void take_window(Postings& rest, Xapian::docid start, Visit&& visit) {
    auto posting = rest.begin();
    if (!rest.empty() && posting->document < start)
      posting = std::ranges::lower_bound(rest, start, {}, &TermCount::document);
    for (; posting != rest.end() && posting->document - start < kWindowSize; ++posting)
      visit(posting->document - start, *posting);
    rest = {posting, rest.end()};
  }

  static Marks take_marks(std::vector<Postings>& lists, Xapian::docid start) {
    Marks marks{};
    for (Postings& rest : lists) {
      take_window(rest, start, [&](std::size_t at, const TermCount& /*posting*/) {
        marks[at / 64] |= std::uint64_t{1} << at % 64;
      });
    }
    return marks;
  }

  std::optional<Xapian::docid> next_document() const {
    std::optional<Xapian::docid> next;
    for (const Postings& rest : required_[0]) {
      if (!rest.empty() && (!next || rest[0].document < *next)) next = rest[0].document;
    }
    return next;
  }

  void add_to_marked(WeighedList& list, Xapian::docid start, const Marks& marks) {
    take_window(list.rest, start, [&](std::size_t at, const TermCount& posting) {
      if ((marks[at / 64] >> at % 64 & 1) != 0)
        sums_[at] += list.weight * scorer_->saturation(posting);
    });
  }

  const QueryScorer* scorer_;
  std::vector<std::vector<Postings>> required_;  // A match is in one list of each.
  std::vector<WeighedList> weighed_;
  double unread_bound_ = 0;
  std::array<double, kWindowSize> sums_{};
};

/// False if the document turns out not to match.
bool tighten(Contender& contender, QueryScorer& scorer) {
  using enum Contender::Stage;
  const std::optional<double> score = scorer.score_of(
      contender.document,
      contender.stage == summed ? QueryScorer::Phrases::hoped : QueryScorer::Phrases::checked);
  contender.bound = score.value_or(0);
  contender.stage = scorer.has_guessed() ? hoped : scored;
  return score.has_value();
}

}  // namespace

std::optional<RankedMatches> best_matches(const Xapian::Query& query, std::size_t count,
                                          PostingCache& cache, const WeightSettings& settings) {
  std::optional<QueryScorer> scorer = QueryScorer::of(query, cache, settings);
  if (!scorer) return std::nullopt;
  const std::vector<QueryScorer::Cover> covers = scorer->covers();
  std::vector<Contender> heap = BoundSummer(*scorer, covers).take_contenders();
  RankedMatches best;
  if (covers[0].is_exact) best.total = heap.size();

  // Where many documents have a phrase's words and few the phrase, all their positions are needed.
  // Xapian reads those in the order of the file, which is quicker.
  const std::size_t most_position_lists = 4096 + 64 * count;
  std::make_heap(heap.begin(), heap.end());
  while (!heap.empty() && best.documents.size() < count) {
    if (scorer->position_list_count() > most_position_lists) return std::nullopt;
    std::pop_heap(heap.begin(), heap.end());
    Contender& top = heap.back();
    if (top.stage == Contender::Stage::scored) {
      best.documents.push_back({top.document, top.bound});
    } else if (tighten(top, *scorer)) {
      std::push_heap(heap.begin(), heap.end());
      continue;
    }
    heap.pop_back();
  }
  if (heap.empty()) best.total = best.documents.size();
  return best;
}

}  // namespace hanwa
