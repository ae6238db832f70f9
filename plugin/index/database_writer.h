// Routes documents to the shards of a database, and analyses and writes them on several threads.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "index/batch.h"
#include "index/load_policy.h"

namespace hanwa {

/// The shard that holds an id. It is part of the stored format.
std::size_t shard_of(std::string_view id, std::size_t shard_count);

struct WriterSettings {
  /// 0 stands for one for each core. The writer makes do with the threads that it can start.
  unsigned thread_count = 0;
  bool may_load = true;
  /// The records of a run. A thread takes some ten times as much memory for them.
  std::size_t run_bytes = 8 << 20;
  /// See `LoadPolicy`.
  std::size_t least_load_bytes = 256 << 10;
  /// Of runs on disk, in all shards together. See `MergeLimits`.
  std::uintmax_t least_merge_bytes = 256 << 20;
};

/// Any thread may analyse, but each shard gets its work in the order of the calls, so the result
/// does not depend on the number of threads. An error on another thread is thrown by a later call.
class DatabaseWriter {
 public:
  DatabaseWriter(const std::vector<std::filesystem::path>& shards, const Options& options,
                 RecordOptions record, const WriterSettings& settings);
  DatabaseWriter(const DatabaseWriter&) = delete;
  DatabaseWriter& operator=(const DatabaseWriter&) = delete;

  /// Drops what is not committed.
  ~DatabaseWriter();

  /// `source_term`, unless empty, is added to the document.
  void put(ParsedRecord record, std::string source_term);

  /// Sets an entry in every shard. It is committed no later than the documents that are put after
  /// it, and no sooner than those before it.
  void set_metadata(const std::string& key, const std::string& value);

  /// Calls `edit` for each shard, as it is with all that was put so far. That is slow after many
  /// new documents, so it is for removals.
  void edit_shards(const std::function<void(Xapian::WritableDatabase&)>& edit);

  /// Waits until all is written and committed.
  void commit();

 private:
  enum class Cause : std::uint8_t { full, edit, commit };

  struct Lane {
    std::unique_ptr<ShardWriter> writer;
    std::optional<LoadPolicy> policy;
    Batch filling;
    std::size_t run_count = 0;
    std::deque<Batch> queue;
    bool is_writing = false;
  };

  void add(Lane& lane, Change change);
  void submit(Lane& lane, Cause cause);
  void enqueue(Lane& lane, Batch batch);
  void write_all(Cause cause);
  void work(Makers& makers);
  void work_until(const std::function<bool()>& is_done, bool writes);
  void run_unlocked(std::unique_lock<std::mutex>& lock, const std::function<void()>& task);
  bool write_one(std::unique_lock<std::mutex>& lock);
  bool analyse_one(std::unique_lock<std::mutex>& lock, Makers& makers);

  std::size_t run_bytes_;
  Makers own_makers_;
  std::deque<Lane> lanes_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Batch*> unanalysed_;
  std::size_t batch_count_ = 0;
  std::size_t unanalysed_bytes_ = 0;  // Also of the batches that are being analysed.
  std::exception_ptr error_;
  bool is_stopping_ = false;
  std::vector<std::thread> helpers_;
};

}  // namespace hanwa
