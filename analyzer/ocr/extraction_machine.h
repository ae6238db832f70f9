// Finds every dictionary word that any mix of candidate characters spells (Fukushima, Ohyama and
// Miyai's morpheme extraction machine, in software).
#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "lattice/word_finder.h"

namespace hanwa::ocr {

/// As many 16-bit character codes as one 128-bit comparison takes.
inline constexpr std::size_t kLanes = 8;

/// The machine's shift registers: row r holds the code of the r-th candidate at each position.
class CodeRows {
 public:
  /// Where a position has no r-th candidate, or the dictionary lacks it.
  static constexpr std::uint16_t kNoCode = UINT16_MAX;

  CodeRows(std::size_t row_count, std::size_t size)
      : size_(size), stride_(size + kMaxKeyChars + kLanes), codes_(row_count * stride_, kNoCode) {}

  std::size_t size() const { return size_; }
  std::size_t row_count() const { return codes_.size() / stride_; }
  std::uint16_t& at(std::size_t row, std::size_t position) {
    return codes_[row * stride_ + position];
  }

  /// A whole key may be read from here, even past the end.
  const std::uint16_t* from(std::size_t row, std::size_t position) const {
    return &codes_[row * stride_ + position];
  }

 private:
  std::size_t size_;
  std::size_t stride_;
  std::vector<std::uint16_t> codes_;
};

/// Eight characters of a key; 0 pads the last eight, and matches anything.
using KeyChunk = std::array<std::uint16_t, kLanes>;

/// True if each character of `chunk` is among the candidates at its place from `position` on.
bool matches(const KeyChunk& chunk, const CodeRows& rows, std::size_t position);

/// The same without vector instructions.
bool matches_portably(const KeyChunk& chunk, const CodeRows& rows, std::size_t position);

class ExtractionMachine {
 public:
  /// Copies out the dictionary's keys, which takes a few tenths of a second.
  explicit ExtractionMachine(const WordFinder& finder);

  using Visitor = std::function<void(std::uint32_t begin, std::span<const std::uint16_t> codes,
                                     std::span<const Entry>)>;

  /// Each candidate selects the keys that start with it, and a table of the next two positions'
  /// candidates rejects nearly all of them in one step. So the time is linear in the
  /// candidates for each position, plus the keys found, where trying their combinations would be
  /// exponential.
  void extract(const CodeRows& rows, const Visitor& visit) const;

 private:
  struct Key {
    std::span<const Entry> entries;
    std::uint32_t first_chunk;
    std::uint32_t char_count;
  };

  bool matches_key(const Key& key, const CodeRows& rows, std::size_t position) const;

  std::vector<Key> keys_;                    // By first character.
  std::vector<std::uint16_t> second_codes_;  // For each key; 0 if it has one character.
  std::vector<std::uint16_t> third_codes_;
  std::vector<KeyChunk> chunks_;
  std::vector<std::uint32_t> first_key_by_code_;
};

}  // namespace hanwa::ocr
