// A hidden Markov model of Japanese, and the dictionary whose costs are its probabilities.
#pragma once

#include <span>

#include "hmm/corpus.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// A cost is this times the negative natural logarithm of a probability.
inline constexpr double kCostPerNat = 700;

struct HiddenMarkovModel {
  struct Emission {
    std::string surface;  ///< for an unknown word, its class of characters
    std::size_t state;
    double probability;
    std::string features;
  };

  /// By state, then by the next state. State 0 is the start and the end of a sentence.
  std::vector<std::vector<double>> transitions;
  std::vector<Emission> words;
  std::vector<Emission> unknown_words;
};

/// Transitions are smoothed by Witten and Bell's method. Each tag keeps for unknown words the share
/// that its words seen once have, divided among the classes of characters as those are.
HiddenMarkovModel estimate_model(std::span<const TaggedSentence> corpus);

/// A class of characters without unknown words gets a very unlikely one.
MecabDictionary dictionary_of(const HiddenMarkovModel& model);

}  // namespace hanwa::dicts
