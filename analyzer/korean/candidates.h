// The few analyses of an eojeol that its neighbours could make the best.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace hanwa::korean {

inline constexpr std::size_t kCandidateCount = 4;

/// One word of an analysis.
struct Step {
  std::uint32_t entry : 20;
  std::uint32_t char_count : 12;  // 0 for a run of one kind of character that is longer than 255.
};
static_assert(sizeof(Step) == 4);

/// An analysis, with all that its neighbours need to know of its two ends.
struct Candidate {
  std::int16_t cost;  // Above the eojeol's first candidate.
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::uint16_t step_count;
};
static_assert(sizeof(Candidate) == 8);

/// An eojeol with fewer analyses repeats the ends of its first, at a cost that never wins.
using Candidates = std::array<Candidate, kCandidateCount>;

/// What comes after an eojeol, as far as the next character tells.
enum class RightContext : std::uint8_t {
  word,
  full_stop,
  separator,
  opening_bracket,
  closing_bracket
};
inline constexpr std::size_t kRightContextKinds = 5;

/// The characters of an eojeol. Punctuation, ㅋㅋ and a `kTextBreak` are eojeols of their own here.
struct Span {
  std::uint32_t begin;
  std::uint32_t end;
  bool follows_space;
  RightContext right_context;
};

}  // namespace hanwa::korean
