// Writes documents to one local database, and commits as it goes.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <filesystem>
#include <map>
#include <optional>
#include <unordered_set>
#include <vector>

#include "index/work_folder.h"

namespace hanwa {

/// `record_options`, or `join_recorded_options`.
using RecordOptions = void (*)(Xapian::WritableDatabase&, const Options&);

/// Xapian slows down as its batch and its tables grow, and leaves their blocks half full. So a new
/// database is filled in small segments, which are merged by compaction each time they have doubled
/// it. A repeated id ends that, as does any use of `database()`.
///
/// Not for two threads at once.
class ShardWriter {
 public:
  /// Throws `DatabaseError` if the database cannot be written, or was indexed under other options.
  ShardWriter(std::filesystem::path path, const Options& options, RecordOptions record);
  ShardWriter(const ShardWriter&) = delete;
  ShardWriter& operator=(const ShardWriter&) = delete;

  /// Replaces any document with the same `id_term`.
  void put(const std::string& id_term, const Xapian::Document& document, std::size_t text_bytes);

  /// The entry is committed with the documents that were put before it.
  void set_metadata(const std::string& key, const std::string& value);

  Xapian::WritableDatabase& database();
  void commit();

 private:
  Xapian::WritableDatabase& segment();
  void close_segment();
  void merge_segments();

  std::filesystem::path path_;
  Xapian::WritableDatabase database_;  // Always in a transaction, so that only we commit.
  WorkFolder scratch_;
  bool uses_segments_ = false;
  std::optional<Xapian::WritableDatabase> segment_;
  std::vector<std::filesystem::path> segment_paths_;
  std::map<std::string, std::string> unmerged_metadata_;
  std::unordered_set<std::uint64_t> id_hashes_;
  std::size_t batch_bytes_ = 0;
  std::size_t unmerged_bytes_ = 0;
  std::size_t merged_bytes_ = 0;
};

}  // namespace hanwa
