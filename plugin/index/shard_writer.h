// Writes to one local database, in place or by merging runs into it, and commits as it goes.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <filesystem>
#include <vector>

#include "index/glass/postlist_writer.h"
#include "index/work_folder.h"

namespace hanwa {

/// `record_options`, or `join_recorded_options`.
using RecordOptions = void (*)(Xapian::WritableDatabase&, const Options&);

struct MergeLimits {
  /// Runs are merged in when they are as large as the database, and have this many bytes.
  std::uintmax_t least_bytes;
  std::size_t most_sources;
};

/// Changes take effect in the order of the calls. Not for two threads at once.
class ShardWriter {
 public:
  /// Throws `DatabaseError` if the database cannot be written, or was indexed under other options.
  ShardWriter(std::filesystem::path path, const Options& options, RecordOptions record,
              MergeLimits limits);
  ShardWriter(const ShardWriter&) = delete;
  ShardWriter& operator=(const ShardWriter&) = delete;

  /// A folder on the database's file system, which lasts as long as this object.
  const std::filesystem::path& scratch() const { return scratch_.path(); }

  /// Replaces any document with the same `id_term`.
  void put(const std::string& id_term, const Xapian::Document& document, std::size_t record_bytes);

  /// Takes over a run in `scratch()`, whose documents replace any with their ids. `metadata` is
  /// committed together with it.
  void add_run(const std::filesystem::path& run, const glass::Metadata& metadata);

  /// The entry is committed with the documents before it.
  void set_metadata(const std::string& key, const std::string& value);

  /// With all that was added. If there are runs, that commits them.
  Xapian::WritableDatabase& database();

  void commit(bool has_spare_thread = false);

 private:
  void merge_runs(bool has_spare_thread);

  std::filesystem::path path_;
  Xapian::WritableDatabase database_;  // Always in a transaction, so that only we commit.
  WorkFolder scratch_;
  MergeLimits limits_;
  std::size_t uncommitted_record_bytes_ = 0;
  std::vector<std::filesystem::path> runs_;
  std::uintmax_t run_bytes_ = 0;
  glass::Metadata metadata_after_runs_;
};

}  // namespace hanwa
