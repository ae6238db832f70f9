// The term by which each document names the term format and the configuration that indexed it.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <string>

#include "database/stock_documents.h"
#include "segment/model.h"

namespace hanwa {

inline constexpr std::string_view kMarkerPrefix = "XHANWA";

/// A document has this beside its marker if it has every term that this release makes. Older
/// releases lack it, or have a lower number; they take it for a term of the user's.
inline constexpr std::string_view kRevisionPrefix = "XHANREV:";
inline constexpr const char* kRevisionTerm = "XHANREV:2";

/// How many documents an older release indexed, which would get more terms from this one.
Xapian::doccount count_older_documents(const Xapian::Database& database);

/// Equal for options that give documents the same terms. Synonyms, ranking, the place of a
/// dictionary and the language of Han-only text do not count.
const std::string& marker_term(const Model& model);
std::string marker_term(const Options& options);

/// Throws `DatabaseError` unless hanwa's documents in `database` were all indexed with `options`.
void check_markers(const Xapian::Database& database, const Options& options,
                   StockDocuments stock = StockDocuments::refuse);

}  // namespace hanwa
