// What a database records of how it was indexed, so that indexer and searcher never disagree.
#pragma once

#include <hanwa/database.h>

#include <filesystem>

#include "database/stock_documents.h"

namespace hanwa {

/// As `record_options`, for a caller who only means to add documents: a record that is there stays.
void join_recorded_options(Xapian::WritableDatabase& database, const Options& options);

/// As `record_options`, but the settings that give no document other terms stay as they are
/// recorded, unless `options` has its own. Documents keep their language. Returns what is recorded.
Options merge_recorded_options(Xapian::WritableDatabase& database, const Options& options,
                               StockDocuments stock);

/// All shards of `path` as one. Throws `DatabaseError` unless they were indexed alike.
Xapian::Database open_matching_shards(const std::filesystem::path& path, StockDocuments stock);

}  // namespace hanwa
