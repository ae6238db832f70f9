// The terms themselves, for programs that build their own documents or show terms to people.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

struct IndexTerm {
  std::string term;               ///< with its prefix
  Xapian::termpos position = 0;   ///< from 1; 0 for a term that has none
  Xapian::termcount wdf_inc = 1;  ///< 0 for the terms that say how a document was indexed
  std::size_t start = 0;          ///< byte offsets into the text
  std::size_t end = 0;

  bool operator==(const IndexTerm&) const = default;
};

/// What a `TermGenerator` without a stemmer adds to a document for `text`, in the order of the
/// positions. A document needs all of it for `QueryParser` to find it.
HANWA_API std::vector<IndexTerm> index_terms(std::string_view text, const Options& options = {},
                                             std::string_view prefix = {});

/// Rejects the terms that are no words, under any prefix: dropped words such as `-을`, bigrams such
/// as `~보험`, and markers. Give it to `Enquire::get_eset`, or call it before showing a term.
class HANWA_API ExpandDecider : public Xapian::ExpandDecider {
 public:
  bool operator()(const std::string& term) const override;
};

}  // namespace hanwa
