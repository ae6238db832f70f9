// The weights of connections beside particular words: 께 is a suffix in 11시께, and else a
// particle.
#pragma once

#include <array>
#include <string>
#include <unordered_map>
#include <vector>

#include "korean/tags.h"

namespace hanwa::dicts {

/// A morpheme on one side of a connection, as far as the weights tell it from others.
struct Neighbour {
  korean::TagId tag = korean::tag("EDGE");
  std::uint16_t word = 0;  ///< 0 unless it has weights of its own on that side.
};

/// The tags of one family give the same stems, so they share most weights.
std::string_view family_of(korean::TagId tag);

class WordConnections {
 public:
  /// Each side is a family, such as J, or a word with its family, such as 께/J.
  void set(bool is_spaced, std::string_view left, std::string_view right, int weight);

  Neighbour on_left(const std::string& base, korean::TagId tag) const {
    return lefts_.neighbour(base, tag);
  }
  Neighbour on_right(const std::string& base, korean::TagId tag) const {
    return rights_.neighbour(base, tag);
  }

  /// The weights of each word beside the other's family, and of both words together.
  int between(bool is_spaced, Neighbour left, Neighbour right) const;

 private:
  /// Numbers the names that are seen on one side, from 1.
  class Names {
   public:
    std::uint16_t add(std::string_view name);
    Neighbour neighbour(const std::string& base, korean::TagId tag) const;
    std::uint16_t of_family(korean::TagId tag) const { return families_[tag]; }

   private:
    std::unordered_map<std::string, std::uint16_t> numbers_;
    std::array<std::uint16_t, korean::kTagNames.size()> families_{};
  };

  Names lefts_;
  Names rights_;
  std::array<std::vector<std::vector<int>>, 2> weights_;  // By spacing, left name and right name.
};

}  // namespace hanwa::dicts
