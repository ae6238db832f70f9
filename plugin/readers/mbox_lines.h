// The lines by which the messages of an mbox are told apart.
#pragma once

#include <algorithm>
#include <string_view>

namespace hanwa {

/// A message starts with `From `, a sender and a time, and then a header. Not every program escapes
/// a `From ` in a message's text, so that word alone is not enough. Some versions of Thunderbird
/// write nothing after it.
inline bool starts_mbox_message(std::string_view line, std::string_view next_line) {
  const std::size_t colon = next_line.find(':');
  const bool is_bare = line == "From " || line == "From \r";
  return line.starts_with("From ") && (is_bare || line.find(':') != std::string_view::npos) &&
         colon > 0 && colon != std::string_view::npos &&
         std::ranges::all_of(next_line.substr(0, colon),
                             [](char c) { return c > ' ' && c <= '~'; });
}

}  // namespace hanwa
