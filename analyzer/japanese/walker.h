// Runs the automaton over a whole text in such a way that its waits for memory overlap.
#pragma once

#include <span>
#include <vector>

#include "japanese/automaton.h"
#include "japanese/position.h"

namespace hanwa::japanese {

/// Step by step, each state would have to arrive from memory before the next could be asked for.
/// But the state after a character is the longest path from the root that ends with it, and nearly
/// all are short. So the short paths from every offset are walked side by side, a level at a time,
/// and the failure function takes over only where a longer one may end.
class Walker {
 public:
  static constexpr std::size_t kLevels = 4;

  /// The state after each character. `text` must be followed by `kLevels` positions with code 0.
  std::span<const std::uint32_t> states_after(Automaton automaton, std::span<const Position> text);

 private:
  /// A path from the root.
  struct Walk {
    std::uint32_t last;  // The offset of its last character.
    std::uint32_t state;
    std::uint32_t slot;  // Where the next state would be.
  };

  std::span<const Walk> walk_short_paths(Automaton automaton, std::span<const Position> text);

  std::vector<Walk> walks_;
  std::vector<std::uint32_t> states_;
};

}  // namespace hanwa::japanese
