// Tells the terms that only hanwa reads from those that are words.
#include "database/internal_terms.h"

#include <algorithm>

#include "database/marker.h"
#include "database/source_file.h"
#include "terms/term.h"
#include "text/script.h"

namespace hanwa {

bool is_internal_term(std::string_view term) {
  if (term.starts_with(kMarkerPrefix) || term.starts_with(kRevisionPrefix) ||
      term.starts_with(SourceFile::kTermPrefix)) {
    return true;
  }
  const std::size_t mark = term.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ:");
  if (mark == std::string_view::npos || mark + 1 == term.size()) return false;
  if (term[mark] != kDroppedMark && term[mark] != kBigramMark) return false;
  const auto is_plain = [](unsigned char byte) { return is_digit(byte) || is_ascii_letter(byte); };
  const auto is_ascii = [](unsigned char byte) { return byte < 0x80; };
  return mark == 0 || !is_plain(term[mark + 1]) || !std::ranges::all_of(term, is_ascii);
}

}  // namespace hanwa
