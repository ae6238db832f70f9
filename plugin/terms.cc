// The terms themselves, for programs that build their own documents or show terms to people.
#include <hanwa/term_generator.h>
#include <hanwa/terms.h>

#include "database/internal_terms.h"
#include "database/term_limit.h"
#include "highlight/occurrences.h"

namespace hanwa {

std::vector<IndexTerm> index_terms(std::string_view text, const Options& options,
                                   std::string_view prefix) {
  std::vector<IndexTerm> terms;
  TermGenerator generator(options);
  generator.index_text("", 1, prefix);
  const Xapian::Document& markers = generator.get_document();
  for (auto marker = markers.termlist_begin(); marker != markers.termlist_end(); ++marker)
    terms.push_back({.term = *marker, .wdf_inc = 0});

  TermMaker maker(options);
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    terms.push_back({make_term(prefix, found.term), found.position, 1, found.start, found.end});
  });
  return terms;
}

bool ExpandDecider::operator()(const std::string& term) const { return !is_internal_term(term); }

}  // namespace hanwa
