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

/// The folders of the shards at `path`, which is made with `shard_count` of them if it has no
/// database. 0 stands for as many as there are, or one. Throws `DatabaseError`.
std::vector<std::filesystem::path> prepare_shards(const std::filesystem::path& path,
                                                  const std::filesystem::path& scratch,
                                                  unsigned shard_count);

/// The shard that holds an id. It is part of the stored format.
std::size_t shard_of(std::string_view id, std::size_t shard_count);

/// Any thread may analyse, but each shard gets its work in the order of the calls, so the result
/// does not depend on the number of threads. An error on another thread is thrown by a later call.
class DatabaseWriter {
 public:
  /// A shard, and the numbers of the documents put in it since the last step.
  using Step = std::function<void(ShardWriter&, const std::vector<Xapian::docid>&)>;

  /// `thread_count` 0 stands for one for each core.
  DatabaseWriter(const std::vector<std::filesystem::path>& shards,
                 const std::filesystem::path& scratch, const Options& options,
                 unsigned thread_count);
  DatabaseWriter(const DatabaseWriter&) = delete;
  DatabaseWriter& operator=(const DatabaseWriter&) = delete;
  ~DatabaseWriter();

  /// `source_term`, unless empty, is added to the document.
  void put(ParsedRecord record, std::string source_term);

  /// Has `step` run on each shard after the documents that were put so far.
  void then(const Step& step);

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
    Step step;
    bool is_analysed = false;
  };

  struct Lane {
    std::unique_ptr<ShardWriter> writer;
    Batch filling;
    std::deque<Batch> queue;
    std::vector<Xapian::docid> written;
    bool is_writing = false;
  };

  void submit(Lane& lane);
  static void analyse(Batch& batch, DocumentMaker& maker);
  static void write(Batch& batch, Lane& lane);
  void work();
  void work_until_queued(std::size_t most_batches);
  void run_unlocked(std::unique_lock<std::mutex>& lock, const std::function<void()>& task);
  bool do_one_task(std::unique_lock<std::mutex>& lock, DocumentMaker& maker);

  Options options_;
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
