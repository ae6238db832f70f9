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
  /// The lists of the cover are read, and as much again of the others, shortest first. Each that
  /// is left counts as if every document had its term many times.
  BoundSummer(const QueryScorer& scorer, const QueryScorer::Cover& cover) : scorer_(&scorer) {
    std::vector<bool> covers(scorer.terms().size());
    for (const std::size_t term : cover.terms) covers[term] = true;
    std::vector<const QueryScorer::QueryTerm*> others;
    for (std::size_t i = 0; const QueryScorer::QueryTerm& term : scorer.terms()) {
      if (covers[i++]) {
        covering_.push_back(list_of(term));
      } else if (term.total_factor > 0 && term.postings->frequency() > 0) {
        others.push_back(&term);
      }
    }
    std::ranges::sort(others, {}, [](const auto* term) { return term->postings->frequency(); });
    for (std::size_t read_count = 0; const QueryScorer::QueryTerm* term : others) {
      read_count += term->postings->frequency();
      if (read_count <= cover.posting_count) {
        adding_.push_back(list_of(*term));
      } else {
        unread_bound_ += term->total_factor * term->weight;
      }
    }
  }

  std::vector<Contender> take_contenders() {
    std::vector<Contender> contenders;
    while (const std::optional<Xapian::docid> start = next_document()) {
      for (List& list : covering_) add_covering(list, *start);
      for (List& list : adding_) add_to_known(list, *start);
      for (std::size_t word = 0; word < known_.size(); ++word) {
        for (std::uint64_t& bits = known_[word]; bits != 0; bits &= bits - 1) {
          const std::size_t at = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
          contenders.push_back({(std::exchange(sums_[at], 0) + unread_bound_) * kRoundingRoom,
                                static_cast<Xapian::docid>(*start + at)});
        }
      }
    }
    return contenders;
  }

 private:
  static constexpr std::size_t kWindowSize = 1024;
  static constexpr double kRoundingRoom = 1 + 1e-9;

  struct List {
    std::span<const TermCount> rest;
    double weight;
  };

  static List list_of(const QueryScorer::QueryTerm& term) {
    return {term.postings->all(), term.total_factor * term.weight};
  }

  std::optional<Xapian::docid> next_document() const {
    std::optional<Xapian::docid> next;
    for (const List& list : covering_) {
      if (!list.rest.empty() && (!next || list.rest[0].document < *next))
        next = list.rest[0].document;
    }
    return next;
  }

  void add_covering(List& list, Xapian::docid start) {
    std::size_t count = 0;
    for (const TermCount& posting : list.rest) {
      const std::size_t at = posting.document - start;
      if (at >= kWindowSize) break;
      sums_[at] += list.weight * scorer_->saturation(posting);
      known_[at / 64] |= std::uint64_t{1} << at % 64;
      ++count;
    }
    list.rest = list.rest.subspan(count);
  }

  void add_to_known(List& list, Xapian::docid start) {
    auto posting = std::ranges::lower_bound(list.rest, start, {}, &TermCount::document);
    for (; posting != list.rest.end() && posting->document - start < kWindowSize; ++posting) {
      const std::size_t at = posting->document - start;
      if ((known_[at / 64] >> at % 64 & 1) != 0)
        sums_[at] += list.weight * scorer_->saturation(*posting);
    }
    list.rest = {posting, list.rest.end()};
  }

  const QueryScorer* scorer_;
  std::vector<List> covering_;
  std::vector<List> adding_;
  double unread_bound_ = 0;
  std::array<double, kWindowSize> sums_{};
  std::array<std::uint64_t, kWindowSize / 64> known_{};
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
  const QueryScorer::Cover cover = scorer->cover();
  std::vector<Contender> heap = BoundSummer(*scorer, cover).take_contenders();
  RankedMatches best;
  if (cover.is_exact) best.total = heap.size();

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
