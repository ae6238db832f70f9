// The terms of a text, each with its position and its bytes, as the index would hold them.
#pragma once

#include <xapian.h>

#include <functional>
#include <string>

#include "terms/term_maker.h"

namespace hanwa {

struct Occurrence {
  std::string term;  ///< without a prefix
  TermKind kind;
  Xapian::termpos position;  ///< 0 for none
  std::size_t start;
  std::size_t end;
};

/// Foreign text comes word by word, unstemmed.
void for_each_occurrence(TermMaker& maker, std::string_view text,
                         const std::function<void(Occurrence)>& visit);

}  // namespace hanwa
