// Routes documents to the shards of a database, and analyses and writes them on several threads.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "index/document_maker.h"
#include "index/shard_writer.h"

namespace hanwa {

/// The shard that holds an id. It is part of the stored format.
std::size_t shard_of(std::string_view id, std::size_t shard_count);

/// Any thread may analyse, but each shard gets its work in the order of the calls, so the result
/// does not depend on the number of threads. An error on another thread is thrown by a later call.
class DatabaseWriter {
 public:
  /// `thread_count` 0 stands for one for each core. It makes do with the threads that it can start.
  DatabaseWriter(const std::vector<std::filesystem::path>& shards, const Options& options,
                 RecordOptions record, unsigned thread_count);
  DatabaseWriter(const DatabaseWriter&) = delete;
  DatabaseWriter& operator=(const DatabaseWriter&) = delete;

  /// Drops what is not committed.
  ~DatabaseWriter();

  /// `source_term`, unless empty, is added to the document.
  void put(ParsedRecord record, std::string source_term);

  /// Sets an entry in every shard. It is committed no later than the documents that are put after
  /// it, and no sooner than those before it.
  void set_metadata(const std::string& key, const std::string& value);

  /// Calls `edit` for each shard, as it is with all that was put so far. That is slow after new
  /// documents, so it is for removals.
  void edit_shards(const std::function<void(Xapian::WritableDatabase&)>& edit);

  /// Waits until all is written and committed.
  void commit();

 private:
  struct Item {
    ParsedRecord record;
    std::string source_term;
    Xapian::Document document;
  };

  struct Batch {
    std::vector<Item> items;
    std::size_t byte_count = 0;
    std::vector<std::pair<std::string, std::string>> metadata;  ///< follows the items
    bool commits = false;
    bool is_analysed = false;
  };

  struct Lane {
    std::unique_ptr<ShardWriter> writer;
    Batch filling;
    std::deque<Batch> queue;
    bool is_writing = false;
  };

  void submit(Lane& lane);
  void write_all();
  static void analyse(Batch& batch, DocumentMaker& maker);
  static void write(Batch& batch, Lane& lane);
  void work(DocumentMaker& maker);
  void work_until_queued(std::size_t most_batches);
  void run_unlocked(std::unique_lock<std::mutex>& lock, const std::function<void()>& task);
  bool do_one_task(std::unique_lock<std::mutex>& lock, DocumentMaker& maker);

  DocumentMaker own_maker_;
  std::deque<Lane> lanes_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Batch*> unanalysed_;
  std::size_t batch_count_ = 0;
  std::exception_ptr error_;
  bool is_stopping_ = false;
  std::vector<std::thread> helpers_;
};

}  // namespace hanwa
