// Keeps terms within the length that Xapian's backends accept.
#pragma once

#include <hanwa/error.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "text/utf8.h"

namespace hanwa {

/// A longer term makes Xapian discard every uncommitted change.
inline constexpr std::size_t kMaxTermBytes = 245;

/// As in Xapian's generator.
inline constexpr unsigned kStockMaxWordBytes = 64;

/// The longest word that Xapian's generator is to index under `prefix`, if `wanted` is its setting.
inline unsigned most_foreign_bytes(std::string_view prefix, unsigned wanted = kStockMaxWordBytes) {
  constexpr std::size_t kRoomForStemming = 8;  // A Z, and a stem that is longer than its word.
  if (prefix.size() > kMaxTermBytes - 4 * kRoomForStemming) {
    throw Error("a prefix of " + std::to_string(prefix.size()) +
                " bytes leaves no room for words in Xapian's terms of 245");
  }
  return std::min(wanted, static_cast<unsigned>(kMaxTermBytes - kRoomForStemming - prefix.size()));
}

/// Sets `term` to `prefix + text`, cut at a character if need be. Queries are cut alike, so the
/// word is still found.
inline void assign_term(std::string& term, std::string_view prefix, std::string_view text) {
  term.assign(prefix).append(text);
  if (term.size() > kMaxTermBytes) term.resize(char_boundary(term, kMaxTermBytes));
}

inline std::string make_term(std::string_view prefix, std::string_view text) {
  std::string term;
  assign_term(term, prefix, text);
  return term;
}

}  // namespace hanwa
