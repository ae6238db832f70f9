// What a database records of how it was indexed, so that indexer and searcher never disagree.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>
#include <xapian.h>

#include <optional>
#include <string>
#include <vector>

namespace hanwa {

/// Stores the term format, `options` and the dictionaries' fingerprints in the database's metadata.
/// Throws `DatabaseError` if it has documents from stock Xapian or from another configuration.
HANWA_API void record_options(Xapian::WritableDatabase& database, const Options& options);

/// Nothing if the database has no record. Throws `DatabaseError` if a newer hanwa wrote it.
HANWA_API std::optional<Options> recorded_options(const Xapian::Database& database);

/// A sentence for each dictionary that is not the one the database was indexed with. It can still
/// be searched, but some words may be cut differently.
HANWA_API std::vector<std::string> dictionary_warnings(const Xapian::Database& database);

/// Opens a database or a stub file for searching. Xapian shows only the first shard's metadata;
/// this throws `DatabaseError` if any shard was indexed otherwise, or not by hanwa.
HANWA_API Xapian::Database open_database(const std::string& path);

}  // namespace hanwa
