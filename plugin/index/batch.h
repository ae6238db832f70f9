// Changes to one shard, which any thread may analyse before they are written in their turn.
#pragma once

#include <deque>
#include <variant>

#include "index/document_maker.h"
#include "index/run_maker.h"
#include "index/shard_writer.h"

namespace hanwa {

struct Addition {
  ParsedRecord record;
  std::string source_term;
};

struct MetadataEntry {
  std::string key;
  std::string value;
};

using Change = std::variant<Addition, MetadataEntry>;

/// What a thread needs to analyse a batch of either kind.
struct Makers {
  explicit Makers(const Options& options) : documents(options), runs(options) {}

  DocumentMaker documents;
  RunMaker runs;
};

class Batch {
 public:
  void add(Change change);

  /// Removes changes from the front until they reach `most_bytes`, and returns them.
  Batch take_front(std::size_t most_bytes);

  bool empty() const { return changes_.empty(); }
  /// Of the records alone.
  std::size_t record_bytes() const { return record_bytes_; }
  /// With an allowance for each change, so that it is a measure of memory.
  std::size_t byte_count() const { return record_bytes_ + changes_.size() * kBytesPerChange; }

  /// Makes documents, or the run.
  void analyse(Makers& makers);
  void write(ShardWriter& shard);

  /// Where its run goes. If this is empty, the batch is for Xapian's writer.
  std::filesystem::path run;
  /// A last step, on the thread that writes it.
  std::function<void(ShardWriter&)> then;
  bool is_analysed = false;

 private:
  static constexpr std::size_t kBytesPerChange = 128;

  std::deque<Change> changes_;
  std::size_t record_bytes_ = 0;
  std::vector<Xapian::Document> documents_;
  glass::Metadata run_metadata_;
};

}  // namespace hanwa
