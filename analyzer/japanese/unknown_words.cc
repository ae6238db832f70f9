// The unknown words of a search, from their start until the search gets to their end.
#include "japanese/unknown_words.h"

#include <utility>

#include "japanese/lanes_avx2.h"

namespace hanwa::japanese {

[[gnu::noinline]] std::vector<Bundle> UnknownWords::bundles_of(const Match& match) const {
  std::vector<Bundle> bundles;
  std::uint32_t homograph = 0;
  for (const Entry& entry : entries_.slice(match.first_entry, match.entry_count)) {
    if (homograph % kLaneCount == 0) {
      bundles.emplace_back().words.costs.fill(Bundle::kSpareCost);
      bundles.back().connections.resize(pricer_.right_id_count());
      bundles.back().advantages.resize(kAdvantageSide);
    }
    Bundle& bundle = bundles.back();
    const std::size_t lane = bundle.lane_count++;
    bundle.words.costs[lane] = entry.cost;
    bundle.words.labels[lane] = homograph++ * Node::kNextHomograph | entry.right_id;
    for (std::size_t id = 0; id < bundle.connections.size(); ++id)
      bundle.connections[id][lane] = pricer_.row_of(entry.left_id)[id];
    for (std::size_t id = 0; id < bundle.advantages.size(); ++id)
      bundle.advantages[id][lane] =
          static_cast<std::uint16_t>(pricer_.advantage(id, entry.right_id));
  }
  return bundles;
}

template <class Steps>
void UnknownWords::start_with(UnknownWords& self, WordLookup& lookup, std::uint32_t begin,
                              std::span<const Node> before) {
  const std::uint32_t lengths = lookup.unknown_lengths_at(begin);
  if (lengths == 0) return;
  std::vector<Bundle>& bundles = self.bundles_[lookup.class_at(begin)];
  if (bundles.empty()) [[unlikely]]
    bundles = self.bundles_of(lookup.unknown_words_at(begin));
  for (const Bundle& bundle : bundles) {
    if (self.pending_.size() <= self.pending_count_ + WordLookup::kLongestUnknownWord) [[unlikely]]
      self.pending_.resize(2 * std::size_t{self.pending_count_ + WordLookup::kLongestUnknownWord});
    Pending* const pending = self.pending_.data();
    std::uint32_t* const latest = &self.latest_[begin];
    NodeLanes nodes;
    Steps::price(before, bundle, nodes);
    for_each_bit(lengths, [&](std::uint32_t length) {
      const std::uint32_t label = Node::label_of(length, true);
      Pending& earlier = pending[latest[length]];
      if (earlier.bundle == &bundle) return Steps::merge(nodes, label, earlier.nodes);
      const std::uint32_t index = self.pending_count_++;
      pending[index].bundle = &bundle;
      pending[index].earlier = std::exchange(latest[length], index);
      Steps::copy(nodes, label, pending[index].nodes);
    });
  }
}

template <class Steps>
Priced UnknownWords::finish_with(const UnknownWords& self, std::size_t end, Priced priced,
                                 const Node* limit) {
  const Pending* const pending = self.pending_.data();
  for (std::uint32_t i = self.latest_[end]; i != 0 && priced.end <= limit; i = pending[i].earlier)
    priced.end = Steps::prune(pending[i].nodes, *pending[i].bundle, priced.cheapest, priced.end);
  return priced;
}

#ifdef __x86_64__

[[gnu::target("avx2"), gnu::flatten]] void UnknownWords::start_with_avx2(
    UnknownWords& self, WordLookup& lookup, std::uint32_t begin, std::span<const Node> before) {
  start_with<Avx2Steps>(self, lookup, begin, before);
}

[[gnu::target("avx2"), gnu::flatten]] Priced UnknownWords::finish_with_avx2(
    const UnknownWords& self, std::size_t end, Priced priced, const Node* limit) {
  return finish_with<Avx2Steps>(self, end, priced, limit);
}

#endif

UnknownWords::UnknownWords(const Lexicon& lexicon, [[maybe_unused]] Instructions instructions)
    : entries_(lexicon.entries()),
      pricer_(lexicon),
      start_(start_with<PortableSteps>),
      finish_(finish_with<PortableSteps>) {
#ifdef __x86_64__
  if (instructions == Instructions::fastest && __builtin_cpu_supports("avx2")) {
    start_ = start_with_avx2;
    finish_ = finish_with_avx2;
  }
#endif
}

void UnknownWords::reset(std::uint32_t char_count) {
  latest_.assign(char_count + 1, 0);
  pending_count_ = 1;
}

}  // namespace hanwa::japanese
