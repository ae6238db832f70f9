// Routes documents to the shards of a database, and analyses and writes them on several threads.
#include "index/database_writer.h"

#include <sched.h>
#include <sys/resource.h>

#include <algorithm>

#include "lexicon/hash.h"

namespace hanwa {
namespace {

/// For Xapian's writer. Its documents take some thirty times the memory of their records.
constexpr std::size_t kBatchBytes = 32 << 10;

/// Enough that one shard is still fed while another commits.
constexpr std::size_t kQueuedBatchesPerShard = 24;

/// Each shard gathers its own run, so with more shards than this the runs are smaller.
constexpr std::size_t kMostFullRuns = 4;

unsigned usable_core_count() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof(cores), &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores))
                                                          : 1;
}

/// Merges that run at once share half of the open files that Xapian leaves to the process.
std::size_t most_merge_sources(std::size_t shard_count, std::size_t thread_count) {
  constexpr std::size_t kFilesPerShard = 8;
  constexpr std::size_t kFilesPerSource = 3;
  rlimit files{};
  getrlimit(RLIMIT_NOFILE, &files);
  const rlim_t spare =
      files.rlim_cur - std::min<rlim_t>(files.rlim_cur, kFilesPerShard * shard_count);
  return std::clamp<rlim_t>(spare / 2 / kFilesPerSource / std::min(shard_count, thread_count), 4,
                            64);
}

}  // namespace

std::size_t shard_of(std::string_view id, std::size_t shard_count) {
  return hash_bytes(id) % shard_count;
}

DatabaseWriter::DatabaseWriter(const std::vector<std::filesystem::path>& shards,
                               const Options& options, RecordOptions record,
                               const WriterSettings& settings)
    : run_bytes_(settings.run_bytes * kMostFullRuns / std::max(kMostFullRuns, shards.size())),
      own_makers_(options) {
  const unsigned thread_count =
      settings.thread_count == 0 ? usable_core_count() : settings.thread_count;
  const MergeLimits limits{settings.least_merge_bytes / shards.size(),
                           most_merge_sources(shards.size(), thread_count)};
  for (const std::filesystem::path& shard : shards) {
    Lane& lane = lanes_.emplace_back();
    lane.writer = std::make_unique<ShardWriter>(shard, options, record, limits);
    if (!settings.may_load) continue;
    lane.policy.emplace(shard, lane.writer->scratch() / "probe",
                        lane.writer->database().get_doccount() == 0, settings.least_load_bytes);
  }
  // The calling thread works too, whenever the queues are full.
  try {
    for (unsigned i = 1; i < thread_count; ++i)
      helpers_.emplace_back([this, makers = std::make_unique<Makers>(options)] { work(*makers); });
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
  changed_.notify_all();
}

/// False if no shard is free and has its next batch ready.
bool DatabaseWriter::write_one(std::unique_lock<std::mutex>& lock) {
  Lane* ready = nullptr;
  for (Lane& lane : lanes_) {
    const bool is_ready = !lane.is_writing && !lane.queue.empty() && lane.queue.front().is_analysed;
    if (is_ready && (ready == nullptr || lane.queue.size() > ready->queue.size())) ready = &lane;
  }
  if (ready == nullptr || error_) return false;
  Batch& batch = ready->queue.front();
  ready->is_writing = true;
  run_unlocked(lock, [&] { batch.write(*ready->writer); });
  ready->queue.pop_front();
  ready->is_writing = false;
  --batch_count_;
  return true;
}

bool DatabaseWriter::analyse_one(std::unique_lock<std::mutex>& lock, Makers& makers) {
  if (unanalysed_.empty() || error_) return false;
  Batch& batch = *unanalysed_.front();
  unanalysed_.pop_front();
  const std::size_t byte_count = batch.byte_count();
  run_unlocked(lock, [&] { batch.analyse(makers); });
  batch.is_analysed = true;
  unanalysed_bytes_ -= byte_count;
  return true;
}

/// Writing comes first, as it is what the others wait for.
void DatabaseWriter::work(Makers& makers) {
  std::unique_lock lock(mutex_);
  while (!is_stopping_) {
    if (!write_one(lock) && !analyse_one(lock, makers)) changed_.wait(lock);
  }
}

void DatabaseWriter::work_until(const std::function<bool()>& is_done, bool writes) {
  std::unique_lock lock(mutex_);
  while (!is_done() && !error_) {
    if (!(writes && write_one(lock)) && !analyse_one(lock, own_makers_)) changed_.wait(lock);
  }
  if (error_) std::rethrow_exception(error_);
}

/// Returns once the queues have room again.
void DatabaseWriter::enqueue(Lane& lane, Batch batch) {
  const bool is_run = !batch.run.empty();
  const bool is_huge = batch.byte_count() > kQueuedBatchesPerShard * kBatchBytes;
  {
    const std::scoped_lock lock(mutex_);
    unanalysed_bytes_ += batch.byte_count();
    unanalysed_.push_back(&lane.queue.emplace_back(std::move(batch)));
    ++batch_count_;
  }
  changed_.notify_all();
  if (helpers_.empty()) return work_until([&] { return batch_count_ == 0; }, true);
  if (is_run) {
    // Each helper has a run at work and one waiting. Merges are theirs, so that reading goes on.
    return work_until([&] { return unanalysed_bytes_ < (2 * helpers_.size() + 1) * run_bytes_; },
                      false);
  }
  const std::size_t most_batches = is_huge ? 1 : kQueuedBatchesPerShard * lanes_.size();
  work_until([&] { return batch_count_ <= most_batches; }, true);
}

void DatabaseWriter::submit(Lane& lane, Cause cause) {
  Batch& rest = lane.filling;
  const bool loads = lane.policy && lane.policy->loads(rest.record_bytes(), cause == Cause::edit) &&
                     rest.record_bytes() > 0;
  std::size_t batch_bytes = loads ? rest.byte_count() : kBatchBytes;
  // The last run is shared out, so that no thread is left to finish alone.
  if (loads && cause != Cause::full)
    batch_bytes =
        std::max(batch_bytes * lanes_.size() / (helpers_.size() + 1) + 1, run_bytes_ / 16);
  while (!rest.empty()) {
    Batch batch = rest.take_front(batch_bytes);
    if (loads) batch.run = lane.writer->scratch() / std::to_string(lane.run_count++);
    enqueue(lane, std::move(batch));
  }
}

void DatabaseWriter::add(Lane& lane, Change change) {
  lane.filling.add(std::move(change));
  if (lane.filling.byte_count() >= (lane.policy ? run_bytes_ : kBatchBytes))
    submit(lane, Cause::full);
}

void DatabaseWriter::put(ParsedRecord record, std::string source_term) {
  Lane& lane = lanes_[shard_of(record.id(), lanes_.size())];
  add(lane, Addition{std::move(record), std::move(source_term)});
}

void DatabaseWriter::set_metadata(const std::string& key, const std::string& value) {
  for (Lane& lane : lanes_) add(lane, MetadataEntry{key, value});
}

void DatabaseWriter::write_all(Cause cause) {
  for (Lane& lane : lanes_) submit(lane, cause);
  const bool has_spare_thread = helpers_.size() + 1 >= 2 * lanes_.size();
  for (Lane& lane : lanes_) {
    if (lane.policy) lane.policy->settle();
    Batch last;
    last.then = [=](ShardWriter& shard) {
      if (cause == Cause::commit) return shard.commit(has_spare_thread);
      shard.database();
    };
    enqueue(lane, std::move(last));
  }
  work_until([&] { return batch_count_ == 0; }, true);
}

void DatabaseWriter::edit_shards(const std::function<void(Xapian::WritableDatabase&)>& edit) {
  write_all(Cause::edit);
  for (Lane& lane : lanes_) edit(lane.writer->database());
}

void DatabaseWriter::commit() { write_all(Cause::commit); }

}  // namespace hanwa
