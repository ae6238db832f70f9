// Entries before they are packed into tables. The compiler and user words both start from these.
#pragma once

#include <algorithm>
#include <limits>
#include <string>
#include <unordered_map>
#include <vector>

#include "lexicon/lexicon.h"

namespace hanwa {

/// Keys are limited so that an offset within one fits a byte.
inline constexpr std::size_t kMaxKeyChars = 255;

/// A `Piece` that still holds its strings.
struct DraftPiece {
  std::uint16_t tag = 0;
  std::string base;
  std::string variant;
  std::string reading;
  std::size_t chars_before = 0;
  std::size_t chars_after = 0;
  Role role = Role::morpheme;

  std::u32string_view surface_in(std::u32string_view key) const {
    return key.substr(chars_before, key.size() - chars_before - chars_after);
  }

  bool operator==(const DraftPiece&) const = default;
};

struct DraftEntry {
  std::u32string key;
  Entry entry{};  // All but its expansion.
  std::vector<DraftPiece> pieces;
};

constexpr std::int16_t to_cost(int cost) {
  using Limits = std::numeric_limits<std::int16_t>;
  return static_cast<std::int16_t>(std::clamp<int>(cost, Limits::min(), Limits::max()));
}

/// Builds a `StringTable`, storing each string once.
class StringPool {
 public:
  std::uint32_t add(const std::string& text);
  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_{'\0'};
  std::unordered_map<std::string, std::uint32_t> offsets_;
};

/// Builds `Expansions`, storing each expansion once.
class ExpansionPool {
 public:
  /// The entry of `draft`, with its expansion.
  Entry add(const DraftEntry& draft);

  /// The same, but quicker and larger, as it looks for no equal expansion.
  Entry append(const DraftEntry& draft);

  std::uint32_t add_string(const std::string& text) { return strings_.add(text); }

  /// Valid until the next `add`.
  Expansions expansions() const { return {Table<Piece>(pieces_), StringTable(strings_.bytes())}; }
  const std::string& string_bytes() const { return strings_.bytes(); }

 private:
  StringPool strings_;
  std::vector<Piece> pieces_;
  std::unordered_map<std::string, std::uint32_t> index_by_bytes_;
};

}  // namespace hanwa
