// A query with a placeholder word for each run of text that needs analysis.
#include "query/masked_query.h"

#include <algorithm>

#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::query {

const Run* MaskedQuery::run_of(std::string_view word) const {
  if (!word.starts_with(marker)) return nullptr;
  const auto index = static_cast<std::size_t>(parse_int(word.substr(marker.size())).value_or(-1));
  return index < runs.size() ? &runs[index] : nullptr;
}

std::string MaskedQuery::unmask(std::string_view part,
                                const std::function<std::string(const Run&)>& text_of) const {
  std::string typed;
  while (!part.empty()) {
    const std::size_t end =
        part.starts_with(marker) ? part.find_first_not_of("0123456789", marker.size()) : 0;
    if (const Run* run = run_of(part.substr(0, end))) {
      typed += text_of(*run);
      part.remove_prefix(std::min(end, part.size()));
      continue;
    }
    const auto [c, byte_count] = decode_at(part, 0);
    if (c > kWordBreak && c - kWordBreak <= kHiddenSyntax.size()) {
      append_utf8(typed, kHiddenSyntax[c - kWordBreak - 1]);
    } else if (c != kWordBreak) {
      typed += part.substr(0, byte_count);
    }
    part.remove_prefix(byte_count);
  }
  return typed;
}

}  // namespace hanwa::query
