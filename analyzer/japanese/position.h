// What the scan knows about one character of a text.
#pragma once

#include "japanese/format.h"

namespace hanwa::japanese {

/// The part that does not depend on its neighbours.
struct Traits {
  std::uint32_t state_of_one = 0;  // After this character alone.
  std::uint16_t code = 0;
  std::uint8_t class_id = 0;
  bool is_gap : 1 = false;
  bool may_start_unknown : 1 = false;
  bool is_known : 1 = false;
};
static_assert(sizeof(Traits) == 8);

struct Position {
  Traits traits;
  const Key* longest_key;  // That ends with this character.
};
static_assert(sizeof(Position) == 16);

}  // namespace hanwa::japanese
