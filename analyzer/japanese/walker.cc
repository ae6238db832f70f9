// Runs the automaton over a whole text in such a way that its waits for memory overlap.
#include "japanese/walker.h"

namespace hanwa::japanese {

/// Returns those that are not finished.
inline std::span<const Walker::Walk> Walker::walk_short_paths(Automaton automaton,
                                                              std::span<const Position> text) {
  const auto arrive = [&, states = states_.data()](std::uint32_t last, std::uint32_t state) {
    states[last] = state;  // Over that of a shorter path.
    const std::uint32_t slot = automaton.slot_of(state, text.data()[last + 1].traits.code);
    automaton.prefetch(slot);
    return Walk{last, state, slot};
  };
  std::span<Walk> walks(walks_.data(), text.size());
  for (std::uint32_t at = 0; at < text.size(); ++at)
    walks[at] = arrive(at, text[at].traits.state_of_one);
  for (std::size_t level = 1; level < kLevels; ++level) {
    Walk* kept = walks.data();
    for (const Walk& walk : walks) {
      const auto [last, state, slot] = walk;
      kept->last = last + 1;
      kept->state = slot;
      kept += static_cast<std::size_t>(automaton.is_child(state, slot));
    }
    walks = {walks.data(), kept};
    for (Walk& walk : walks) walk = arrive(walk.last, walk.state);
  }
  return walks;
}

std::span<const std::uint32_t> Walker::states_after(Automaton automaton,
                                                    std::span<const Position> text) {
  if (states_.size() < text.size() + kLevels) {
    states_.resize(text.size() + kLevels);
    walks_.resize(text.size());
  }
  std::size_t at = 0;
  for (const Walk& walk : walk_short_paths(automaton, text)) {
    if (walk.last < at) continue;
    std::uint32_t state = walk.state;
    for (at = walk.last + 1; at < text.size(); ++at) {
      state = automaton.next(state, text[at].traits.code);
      if (state == states_[at]) break;
      states_[at] = state;
    }
  }
  return {states_.data(), text.size()};
}

}  // namespace hanwa::japanese
