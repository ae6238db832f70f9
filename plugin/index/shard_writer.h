// Writes documents to one local database, and commits as it goes.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <filesystem>
#include <optional>
#include <unordered_set>
#include <vector>

namespace hanwa {

/// Xapian slows down as its batch and its tables grow, and leaves their blocks half full. So a new
/// database is filled in small segments, which are merged by compaction each time they have doubled
/// it. A repeated id ends that, as does any use of `database()`.
///
/// Not for two threads at once.
class ShardWriter {
 public:
  /// `scratch` is a folder of its own on the same file system. Throws `DatabaseError` if the
  /// database cannot be written, or was indexed under other options.
  ShardWriter(std::filesystem::path path, std::filesystem::path scratch, const Options& options);
  ShardWriter(const ShardWriter&) = delete;
  ShardWriter& operator=(const ShardWriter&) = delete;

  /// True if the database was empty when it was opened.
  bool is_new() const { return is_new_; }

  /// Replaces any document with the same `id_term`. Returns its number, or 0 while in segments.
  Xapian::docid put(const std::string& id_term, const Xapian::Document& document,
                    std::size_t text_bytes);

  /// The entry is committed with the documents that were put before it.
  void set_metadata(const std::string& key, const std::string& value);

  Xapian::WritableDatabase& database();
  void commit();

 private:
  Xapian::WritableDatabase& segment();
  void close_segment();
  void merge_segments();

  std::filesystem::path path_;
  std::filesystem::path scratch_;
  Xapian::WritableDatabase database_;
  bool is_new_ = false;
  bool uses_segments_ = false;
  std::optional<Xapian::WritableDatabase> segment_;
  std::vector<std::filesystem::path> segment_paths_;
  std::unordered_set<std::uint64_t> id_hashes_;
  std::size_t batch_bytes_ = 0;
  std::size_t unmerged_bytes_ = 0;
  std::size_t merged_bytes_ = 0;
};

}  // namespace hanwa
