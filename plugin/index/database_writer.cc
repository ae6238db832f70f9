// Routes documents to the shards of a database, and analyses and writes them on several threads.
#include "index/database_writer.h"

#include <sched.h>

#include "lexicon/dictionary.h"

namespace hanwa {
namespace {

constexpr std::size_t kBatchBytes = 32 << 10;

/// Enough that one shard is still fed while another commits a segment.
constexpr std::size_t kQueuedBatchesPerShard = 24;

unsigned usable_core_count() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof(cores), &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores))
                                                          : 1;
}

}  // namespace

std::size_t shard_of(std::string_view id, std::size_t shard_count) {
  return hash_bytes(id) % shard_count;
}

DatabaseWriter::DatabaseWriter(const std::vector<std::filesystem::path>& shards,
                               const Options& options, RecordOptions record, unsigned thread_count)
    : own_maker_(options) {
  for (const std::filesystem::path& shard : shards)
    lanes_.emplace_back().writer = std::make_unique<ShardWriter>(shard, options, record);
  // The calling thread works too, whenever the queues are full.
  try {
    for (unsigned i = 1; i < (thread_count == 0 ? usable_core_count() : thread_count); ++i)
      helpers_.emplace_back([this, maker = DocumentMaker(options)]() mutable { work(maker); });
  } catch (const std::exception&) {
    return;  // The system has no more threads, or no memory for them.
  }
}

DatabaseWriter::~DatabaseWriter() {
  {
    const std::scoped_lock lock(mutex_);
    is_stopping_ = true;
  }
  changed_.notify_all();
  for (std::thread& helper : helpers_) helper.join();
}

void DatabaseWriter::run_unlocked(std::unique_lock<std::mutex>& lock,
                                  const std::function<void()>& task) {
  std::exception_ptr error;
  lock.unlock();
  try {
    task();
  } catch (...) {
    error = std::current_exception();
  }
  lock.lock();
  if (!error_) error_ = error;
}

/// Writing comes first, as it is what the others wait for. False if there is nothing to do.
bool DatabaseWriter::do_one_task(std::unique_lock<std::mutex>& lock, DocumentMaker& maker) {
  if (error_) return false;
  Lane* ready = nullptr;
  for (Lane& lane : lanes_) {
    const bool is_ready = !lane.is_writing && !lane.queue.empty() && lane.queue.front().is_analysed;
    if (is_ready && (ready == nullptr || lane.queue.size() > ready->queue.size())) ready = &lane;
  }
  if (ready != nullptr) {
    Batch& batch = ready->queue.front();
    ready->is_writing = true;
    run_unlocked(lock, [&] { write(batch, *ready); });
    ready->queue.pop_front();
    ready->is_writing = false;
    --batch_count_;
  } else if (!unanalysed_.empty()) {
    Batch& batch = *unanalysed_.front();
    unanalysed_.pop_front();
    run_unlocked(lock, [&] { analyse(batch, maker); });
    batch.is_analysed = true;
  } else {
    return false;
  }
  changed_.notify_all();
  return true;
}

void DatabaseWriter::analyse(Batch& batch, DocumentMaker& maker) {
  for (Item& item : batch.items) {
    item.document = maker.make(item.record);
    if (!item.source_term.empty()) item.document.add_boolean_term(item.source_term);
  }
}

void DatabaseWriter::write(Batch& batch, Lane& lane) {
  for (const Item& item : std::exchange(batch.items, {}))
    lane.writer->put(id_term(item.record.id()), item.document, item.record.json().size());
  for (const auto& [key, value] : batch.metadata) lane.writer->set_metadata(key, value);
  if (batch.commits) lane.writer->commit();
}

void DatabaseWriter::work(DocumentMaker& maker) {
  std::unique_lock lock(mutex_);
  while (!is_stopping_) {
    if (!do_one_task(lock, maker)) changed_.wait(lock);
  }
}

void DatabaseWriter::work_until_queued(std::size_t most_batches) {
  std::unique_lock lock(mutex_);
  while (batch_count_ > most_batches && !error_) {
    if (!do_one_task(lock, own_maker_)) changed_.wait(lock);
  }
  if (error_) std::rethrow_exception(error_);
}

void DatabaseWriter::submit(Lane& lane) {
  const bool is_huge = lane.filling.byte_count > kQueuedBatchesPerShard * kBatchBytes;
  {
    const std::scoped_lock lock(mutex_);
    unanalysed_.push_back(&lane.queue.emplace_back(std::exchange(lane.filling, {})));
    ++batch_count_;
  }
  changed_.notify_all();
  work_until_queued(helpers_.empty() ? 0 : is_huge ? 1 : kQueuedBatchesPerShard * lanes_.size());
}

void DatabaseWriter::put(ParsedRecord record, std::string source_term) {
  Lane& lane = lanes_[shard_of(record.id(), lanes_.size())];
  if (!lane.filling.metadata.empty()) submit(lane);
  lane.filling.byte_count += record.json().size();
  lane.filling.items.push_back({std::move(record), std::move(source_term), {}});
  if (lane.filling.byte_count >= kBatchBytes) submit(lane);
}

void DatabaseWriter::set_metadata(const std::string& key, const std::string& value) {
  for (Lane& lane : lanes_) lane.filling.metadata.emplace_back(key, value);
}

void DatabaseWriter::write_all() {
  for (Lane& lane : lanes_) submit(lane);
  work_until_queued(0);
}

void DatabaseWriter::edit_shards(const std::function<void(Xapian::WritableDatabase&)>& edit) {
  write_all();
  for (Lane& lane : lanes_) edit(lane.writer->database());
}

void DatabaseWriter::commit() {
  for (Lane& lane : lanes_) lane.filling.commits = true;
  write_all();
}

}  // namespace hanwa
