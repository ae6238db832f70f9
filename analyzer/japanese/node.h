// A word in the search for the best path.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace hanwa::japanese {

/// A word, and the cost of the best path to its end. MeCab breaks a tie for the word that starts
/// last, then for the dictionary's, then for the first entry; here the least label wins.
struct alignas(8) Node {
  /// Longer words are labelled with this length too, so a tie between two of them may fall either
  /// way.
  static constexpr std::uint32_t kLongWord = 63;
  static constexpr std::uint32_t kNextHomograph = 1 << 16;

  /// That of a key's first entry, but for the right id.
  static constexpr std::uint32_t label_of(std::uint32_t char_count, bool is_unknown) {
    return std::min(char_count, kLongWord) << 26 | static_cast<std::uint32_t>(is_unknown) << 25;
  }

  constexpr std::uint32_t char_count() const { return label >> 26; }
  constexpr bool is_unknown() const { return (label >> 25 & 1) != 0; }
  constexpr std::uint32_t homograph() const { return label / kNextHomograph % 512; }
  constexpr std::uint16_t right_id() const { return static_cast<std::uint16_t>(label); }

  bool operator==(const Node&) const = default;

  /// From the top: its length, in 6 bits; 1 if it is unknown; its place among its homographs, in 9
  /// bits; and its right id.
  std::uint32_t label;
  std::int32_t cost;
};
static_assert(sizeof(Node) == 8);

/// The best of some nodes. They are compared as integers with the cost on top, so that one minimum
/// picks a whole node.
class Cheapest {
 public:
  void consider(Node node) { bits_ = std::min(bits_, bits_of(node)); }

  /// Also copies `node` to `to`, in one store, so that a load of it need not wait for two.
  void consider(Node node, Node& to) {
    consider(node);
    const std::uint64_t stored = std::rotl(static_cast<std::uint64_t>(bits_of(node)),
                                           std::endian::native == std::endian::little ? 0 : 32);
    std::memcpy(&to, &stored, sizeof(to));
  }

  Node node() const { return {static_cast<std::uint32_t>(bits_), static_cast<int>(bits_ >> 32)}; }

 private:
  static std::int64_t bits_of(Node node) { return std::int64_t{node.cost} << 32 | node.label; }

  std::int64_t bits_ = INT64_MAX;
};

}  // namespace hanwa::japanese
