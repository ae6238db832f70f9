// Keeps terms within the length that Xapian's backends accept.
#pragma once

#include <string>
#include <string_view>

#include "text/utf8.h"

namespace hanwa {

/// A longer term makes Xapian discard every uncommitted change.
inline constexpr std::size_t kMaxTermBytes = 245;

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
