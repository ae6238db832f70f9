// The unknown words of a search, from their start until the search gets to their end.
#pragma once

#include "japanese/lanes.h"
#include "japanese/pricer.h"
#include "japanese/word_lookup.h"

namespace hanwa::japanese {

/// The results are the same; the choice is for tests.
enum class Instructions : std::uint8_t { fastest, portable };

/// Those of one class of characters have the same entries whatever their length, so they are priced
/// once for each start, and of those with one entry and one end only the cheapest is kept.
class UnknownWords {
 public:
  UnknownWords(const Lexicon& lexicon, Instructions instructions);

  void reset(std::uint32_t char_count);

  /// Prices those that start at `begin`, after `before`, which is not empty.
  void start(WordLookup& lookup, std::uint32_t begin, std::span<const Node> before) {
    start_(*this, lookup, begin, before);
  }

  bool ends_at(std::size_t end) const { return latest_[end] != 0; }

  /// Adds those that end at `end` and survive pruning. It stops once past `limit`.
  Priced finish(std::size_t end, Priced priced, const Node* limit) const {
    return finish_(*this, end, priced, limit);
  }

 private:
  /// A bundle's words with one end.
  struct Pending {
    NodeLanes nodes;
    const Bundle* bundle;
    std::uint32_t earlier;  // Another with the same end; 0 for none.
  };

  template <class Steps>
  static void start_with(UnknownWords& self, WordLookup& lookup, std::uint32_t begin,
                         std::span<const Node> before);
  template <class Steps>
  static Priced finish_with(const UnknownWords& self, std::size_t end, Priced priced,
                            const Node* limit);
  static void start_with_avx2(UnknownWords& self, WordLookup& lookup, std::uint32_t begin,
                              std::span<const Node> before);
  static Priced finish_with_avx2(const UnknownWords& self, std::size_t end, Priced priced,
                                 const Node* limit);
  std::vector<Bundle> bundles_of(const Match& match) const;

  Table<Entry> entries_;
  Pricer pricer_;
  decltype(&start_with_avx2) start_;
  decltype(&finish_with_avx2) finish_;
  std::array<std::vector<Bundle>, UINT8_MAX + 1> bundles_;  // By class, made when first needed.
  std::vector<Pending> pending_;
  std::uint32_t pending_count_ = 0;
  std::vector<std::uint32_t> latest_;  // By end.
};

}  // namespace hanwa::japanese
