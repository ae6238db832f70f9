// A lattice that keeps every candidate word, for the searches that need more than the best path.
#include "lattice/lattice.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace hanwa {
namespace {

int add_costs(int a, int b) { return a >= kImpossible || b >= kImpossible ? kImpossible : a + b; }

}  // namespace

Lattice::Lattice(WordFinder& finder, std::u32string_view text, std::uint32_t begin,
                 std::uint32_t end, std::span<const Word> words)
    : finder_(&finder), end_(end) {
  const auto skip_gap = [&](std::uint32_t at) {
    while (at < end && finder.is_gap(text[at])) ++at;
    return at;
  };
  begin_ = skip_gap(begin);
  std::ranges::copy_if(words, std::back_inserter(words_),
                       [&](const Word& word) { return word.begin >= begin_ && word.end <= end; });
  std::ranges::stable_sort(words_, {}, &Word::begin);

  std::vector<std::uint32_t> groups;
  group_starts_.assign(end - begin_ + 2, 0);
  for (const Word& word : words_) {
    groups.push_back(skip_gap(word.end) - begin_);
    ++group_starts_[groups.back() + 1];
  }
  std::partial_sum(group_starts_.begin(), group_starts_.end(), group_starts_.begin());
  by_end_.resize(words_.size());
  std::iota(by_end_.begin(), by_end_.end(), 0);
  // Among equal costs the first predecessor wins. As in MeCab, that is the one that starts last.
  std::ranges::sort(by_end_, {},
                    [&](std::uint32_t i) { return std::tuple(groups[i], ~words_[i].begin, i); });
}

std::span<const std::uint32_t> Lattice::ending_before(std::uint32_t char_offset) const {
  const std::uint32_t first = group_starts_[char_offset - begin_];
  return std::span(by_end_).subspan(first, group_starts_[char_offset - begin_ + 1] - first);
}

template <class StartCost>
std::vector<Lattice::Arrival> Lattice::forward(StartCost start_cost) const {
  std::vector<Arrival> arrivals(words_.size());
  for (std::uint32_t i = 0; i < words_.size(); ++i) {
    const Word& word = words_[i];
    Arrival best{is_first(word) ? start_cost(i) : kImpossible};
    for (const std::uint32_t left : predecessors(word)) {
      if (arrivals[left].cost == kImpossible) continue;
      const int cost =
          add_costs(arrivals[left].cost, finder_->connection_cost(&words_[left], &word));
      if (cost < best.cost) best = {cost, left};
    }
    arrivals[i] = {add_costs(best.cost, word.cost), best.previous};
  }
  return arrivals;
}

std::vector<Lattice::Arrival> Lattice::forward_from(const Word* left) const {
  return forward([&](std::uint32_t i) { return finder_->connection_cost(left, &words_[i]); });
}

Path Lattice::trace(const std::vector<Arrival>& arrivals, std::uint32_t last, int cost) const {
  Path path{{}, cost};
  for (std::uint32_t i = last; i != kNoWord; i = arrivals[i].previous) {
    path.words.push_back(words_[i]);
  }
  std::ranges::reverse(path.words);
  return path;
}

std::optional<Path> Lattice::best_path(Context context) const {
  const std::vector<Arrival> arrivals = forward_from(context.left);
  Arrival best;
  for (const std::uint32_t last : last_words()) {
    const int cost =
        add_costs(arrivals[last].cost, finder_->connection_cost(&words_[last], context.right));
    if (cost < best.cost) best = {cost, last};
  }
  if (best.previous == kNoWord) return std::nullopt;
  return trace(arrivals, best.previous, best.cost);
}

void Lattice::visit_best_paths(Context context,
                               const std::function<bool(const Path&)>& visit) const {
  /// A word, and the rest of a path from it to the end.
  struct Tail {
    std::uint32_t word;
    std::uint32_t rest;
    int cost_after;
  };
  /// Among equal totals the latest comes first, which finishes one path before it starts others.
  struct Open {
    int total;
    std::uint32_t tail;
    bool operator<(const Open& other) const {
      return total != other.total ? total > other.total : tail < other.tail;
    }
  };
  const std::vector<Arrival> arrivals = forward_from(context.left);
  std::vector<Tail> tails;
  std::priority_queue<Open> open;
  const auto extend = [&](std::span<const std::uint32_t> lefts, const Word* right,
                          std::uint32_t rest, int rest_cost) {
    for (std::size_t i = lefts.size(); i-- > 0;) {
      const std::uint32_t left = lefts[i];
      const int after = add_costs(finder_->connection_cost(&words_[left], right), rest_cost);
      const int total = add_costs(arrivals[left].cost, after);
      if (total == kImpossible) continue;
      open.push({total, static_cast<std::uint32_t>(tails.size())});
      tails.push_back({left, rest, after});
    }
  };

  extend(last_words(), context.right, kNoWord, 0);
  while (!open.empty()) {
    const auto [total, index] = open.top();
    open.pop();
    const Word& word = words_[tails[index].word];
    if (!is_first(word)) {
      extend(predecessors(word), &word, index, word.cost + tails[index].cost_after);
      continue;
    }
    Path path{{}, total};
    for (std::uint32_t i = index; i != kNoWord; i = tails[i].rest) {
      path.words.push_back(words_[tails[i].word]);
    }
    if (!visit(path)) return;
  }
}

std::vector<Path> Lattice::paths_for_any_context(int margin) const {
  std::vector<Path> paths;
  int limit = kImpossible;
  for (std::uint32_t first = 0; first < words_.size() && is_first(words_[first]); ++first) {
    const std::vector<Arrival> arrivals =
        forward([&](std::uint32_t i) { return i == first ? 0 : kImpossible; });
    for (const std::uint32_t last : last_words()) {
      const int cost = arrivals[last].cost;
      if (cost == kImpossible || cost > limit) continue;
      paths.push_back(trace(arrivals, last, cost));
      limit = std::min(limit, cost + margin);
    }
  }
  std::erase_if(paths, [&](const Path& path) { return path.cost > limit; });
  std::ranges::stable_sort(paths, {}, &Path::cost);
  return paths;
}

std::vector<Word> Lattice::words_within(int margin) const {
  const std::vector<Arrival> arrivals = forward_from(nullptr);
  std::vector<int> costs_after(words_.size(), kImpossible);
  int best = kImpossible;
  for (const std::uint32_t last : last_words()) {
    costs_after[last] = finder_->connection_cost(&words_[last], nullptr);
    best = std::min(best, add_costs(arrivals[last].cost, costs_after[last]));
  }
  std::vector<Word> near;
  for (std::size_t i = words_.size(); i-- > 0;) {
    const Word& word = words_[i];
    const int total = add_costs(arrivals[i].cost, costs_after[i]);
    if (total == kImpossible || total - margin > best) continue;
    near.push_back(word);
    for (const std::uint32_t left : predecessors(word)) {
      const int cost =
          add_costs(finder_->connection_cost(&words_[left], &word), word.cost + costs_after[i]);
      costs_after[left] = std::min(costs_after[left], cost);
    }
  }
  std::ranges::reverse(near);
  return near;
}

}  // namespace hanwa
