// The documents of a database that Xapian's own generator indexed.
#pragma once

#include <xapian.h>

#include <cstdint>
#include <limits>

namespace hanwa {

/// What to do with a database that has only those.
enum class StockDocuments : std::uint8_t { refuse, accept };

/// Counts the documents that have words but no marker, and stops at `most`. One without words, such
/// as notmuch keeps for each folder, never went through a generator.
Xapian::doccount count_stock_documents(
    const Xapian::Database& database,
    Xapian::doccount most = std::numeric_limits<Xapian::doccount>::max());

}  // namespace hanwa
