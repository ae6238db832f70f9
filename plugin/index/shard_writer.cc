// Writes documents to one local database, and commits as it goes.
#include "index/shard_writer.h"

#include <span>
#include <utility>

#include "index/publishing.h"
#include "index/writer_lock.h"
#include "lexicon/dictionary.h"

namespace hanwa {
namespace {

// In bytes of text. Xapian holds some forty times as much in memory until it commits.
constexpr std::size_t kSegmentBytes = 400 << 10;
constexpr std::size_t kCommitBytes = 2 << 20;
constexpr std::size_t kFirstMergeBytes = 8 << 20;

/// Each takes some 40 bytes to remember.
constexpr std::size_t kMostIdsInSegments = 8'000'000;

}  // namespace

ShardWriter::ShardWriter(std::filesystem::path path, const Options& options, RecordOptions record)
    : path_(std::move(path)),
      database_(open_for_writing(path_)),
      scratch_(path_, "segments"),
      uses_segments_(database_.get_lastdocid() == 0) {
  record(database_, options);
  database_.begin_transaction();
}

Xapian::WritableDatabase& ShardWriter::segment() {
  if (!segment_) {
    segment_paths_.push_back(scratch_.path() / std::to_string(segment_paths_.size()));
    segment_.emplace(segment_paths_.back().string(), Xapian::DB_CREATE | Xapian::DB_NO_SYNC);
  }
  return *segment_;
}

void ShardWriter::close_segment() {
  if (segment_) {
    segment_->commit();
    segment_.reset();
  }
  unmerged_bytes_ += std::exchange(batch_bytes_, 0);
}

void ShardWriter::merge_segments() {
  constexpr std::size_t kMostOpenSegments = 64;
  const auto compact = [&](Xapian::Database all, std::span<const std::filesystem::path> sources,
                           const std::filesystem::path& target) {
    for (const std::filesystem::path& source : sources)
      all.add_database(Xapian::Database(source.string()));
    all.compact(target.string());
    for (const std::filesystem::path& source : sources) std::filesystem::remove_all(source);
    return target;
  };

  close_segment();
  const auto write_metadata = [&](Xapian::WritableDatabase& database) {
    for (const auto& [key, value] : std::exchange(unmerged_metadata_, {}))
      database.set_metadata(key, value);
  };
  if (segment_paths_.empty()) return write_metadata(database_);
  std::vector<std::filesystem::path> sources = std::exchange(segment_paths_, {});
  while (sources.size() > kMostOpenSegments) {
    std::vector<std::filesystem::path> fewer;
    for (std::size_t first = 0; first < sources.size(); first += kMostOpenSegments) {
      const auto some =
          std::span(sources).subspan(first, std::min(kMostOpenSegments, sources.size() - first));
      fewer.push_back(compact(Xapian::Database(), some, some[0].string() + "+"));
    }
    sources = std::move(fewer);
  }
  const std::filesystem::path merged =
      compact(Xapian::Database(path_.string()), sources, scratch_.path() / "merged");
  Xapian::WritableDatabase unpublished(merged.string(), Xapian::DB_OPEN);
  write_metadata(unpublished);
  unpublished.close();
  publish(merged, path_);
  database_.close();
  database_ = open_for_writing(path_);
  database_.begin_transaction();
  merged_bytes_ += std::exchange(unmerged_bytes_, 0);
}

void ShardWriter::put(const std::string& id_term, const Xapian::Document& document,
                      std::size_t text_bytes) {
  if (uses_segments_ && id_hashes_.size() < kMostIdsInSegments &&
      id_hashes_.insert(hash_bytes(id_term)).second) {
    segment().add_document(document);
    if ((batch_bytes_ += text_bytes) >= kSegmentBytes) close_segment();
    if (unmerged_bytes_ >= std::max(kFirstMergeBytes, merged_bytes_)) merge_segments();
    return;
  }
  database().replace_document(id_term, document);
  if ((batch_bytes_ += text_bytes) >= kCommitBytes) commit();
}

void ShardWriter::set_metadata(const std::string& key, const std::string& value) {
  if (!uses_segments_) return database_.set_metadata(key, value);
  unmerged_metadata_[key] = value;  // Compaction would keep any one of a key's values.
}

Xapian::WritableDatabase& ShardWriter::database() {
  if (std::exchange(uses_segments_, false)) {
    merge_segments();
    id_hashes_ = {};
  }
  return database_;
}

void ShardWriter::commit() {
  if (uses_segments_) merge_segments();
  database_.commit_transaction();
  database_.begin_transaction();
  batch_bytes_ = 0;
}

}  // namespace hanwa
