// Writes to one local database, in place or by merging runs into it, and commits as it goes.
#include "index/shard_writer.h"

#include <utility>

#include "database/parsed_record.h"
#include "index/glass/merge.h"
#include "index/load_policy.h"
#include "index/publishing.h"
#include "index/writer_lock.h"

namespace hanwa {

ShardWriter::ShardWriter(std::filesystem::path path, const Options& options, RecordOptions record,
                         MergeLimits limits)
    : path_(std::move(path)),
      database_(open_for_writing(path_)),
      scratch_(path_, "runs"),
      limits_(limits) {
  record(database_, options);
  database_.begin_transaction();
}

void ShardWriter::put(const std::string& id_term, const Xapian::Document& document,
                      std::size_t record_bytes) {
  // Xapian holds some forty times as much in memory until it commits.
  constexpr std::size_t kCommitBytes = 2 << 20;
  database().replace_document(id_term, document);
  if ((uncommitted_record_bytes_ += record_bytes) >= kCommitBytes) commit();
}

void ShardWriter::add_run(const std::filesystem::path& run, const glass::Metadata& metadata) {
  runs_.push_back(run);
  run_bytes_ += folder_bytes(run);
  for (const auto& [key, value] : metadata) set_metadata(key, value);
  if (run_bytes_ >= limits_.least_bytes && run_bytes_ >= folder_bytes(path_)) commit();
}

void ShardWriter::set_metadata(const std::string& key, const std::string& value) {
  if (runs_.empty()) return database_.set_metadata(key, value);
  metadata_after_runs_[key] = value;
}

Xapian::WritableDatabase& ShardWriter::database() {
  if (!runs_.empty()) commit();
  return database_;
}

void ShardWriter::commit(bool has_spare_thread) {
  database_.commit_transaction();
  if (!runs_.empty()) merge_runs(has_spare_thread);
  database_.begin_transaction();
  uncommitted_record_bytes_ = 0;
}

/// The database stays open meanwhile, so that Xapian's lock keeps other programs from changing it.
void ShardWriter::merge_runs(bool has_spare_thread) {
  const glass::Version old = glass::read_version(path_);
  const glass::Target merged{
      .folder = scratch() / "merged", .revision = old.revision + 1, .is_synced = true};
  std::vector<std::filesystem::path> sources = std::exchange(runs_, {});
  sources.insert(sources.begin(), path_);
  run_bytes_ = 0;
  glass::merge(sources, merged,
               {.id_prefix = id_term(""),
                .last_settled_id = old.statistics.last_id,
                .metadata = std::exchange(metadata_after_runs_, {}),
                .most_sources = limits_.most_sources,
                .removes_runs = true,
                .uses_two_threads = has_spare_thread});
  publish(merged.folder, path_);
  database_.close();
  database_ = open_for_writing(path_);
}

}  // namespace hanwa
