// Routes documents to the shards of a database, and analyses and writes them on several threads.
#include "index/database_writer.h"

#include <sched.h>

#include <fstream>

#include "database/stub_file.h"
#include "index/workspace.h"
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

/// It is made aside and then moved, so that no kill leaves half a database.
void create_database(const std::filesystem::path& path, const std::filesystem::path& scratch,
                     unsigned shard_count) {
  const std::filesystem::path fresh = scratch / "new";
  if (shard_count <= 1) {
    Xapian::WritableDatabase(fresh.string(), Xapian::DB_CREATE).close();
  } else {
    std::filesystem::create_directory(fresh);
    std::ofstream stub(fresh / "XAPIANDB");
    for (unsigned i = 0; i < shard_count; ++i) {
      const std::string name = "shard-" + std::to_string(i);
      Xapian::WritableDatabase((fresh / name).string(), Xapian::DB_CREATE).close();
      stub << "auto " << name << '\n';
    }
    if (!stub.flush()) throw DatabaseError(fresh.string() + ": cannot write the stub file");
  }
  replace_folder(fresh, path);
}

}  // namespace

std::vector<std::filesystem::path> prepare_shards(const std::filesystem::path& path,
                                                  const std::filesystem::path& scratch,
                                                  unsigned shard_count) {
  if (!exists(path) || (is_directory(path) && is_empty(path)))
    create_database(path, scratch, shard_count);
  std::vector<std::filesystem::path> folders;
  for (const Shard& shard : shards_of(path)) {
    if (shard.kind != Shard::Kind::local)
      throw DatabaseError(shard.location + ": a remote shard is written on its own machine");
    open_shard(shard);
    folders.push_back(std::filesystem::canonical(shard.location));
  }
  if (shard_count != 0 && shard_count != folders.size()) {
    throw DatabaseError(path.string() + ": the database has " + std::to_string(folders.size()) +
                        " shards, not " + std::to_string(shard_count) +
                        "; leave --shards out, or change it with `hanwa reindex`");
  }
  return folders;
}

std::size_t shard_of(std::string_view id, std::size_t shard_count) {
  return hash_bytes(id) % shard_count;
}

DatabaseWriter::DatabaseWriter(const std::vector<std::filesystem::path>& shards,
                               const std::filesystem::path& scratch, const Options& options,
                               unsigned thread_count)
    : options_(options), own_maker_(options) {
  for (const std::filesystem::path& shard : shards) {
    const std::filesystem::path own_scratch =
        scratch / ("segments-" + std::to_string(lanes_.size()));
    lanes_.emplace_back().writer = std::make_unique<ShardWriter>(shard, own_scratch, options);
  }
  // The calling thread works too, whenever the queues are full.
  for (unsigned i = 1; i < (thread_count == 0 ? usable_core_count() : thread_count); ++i)
    helpers_.emplace_back([this] { work(); });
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
  for (const Item& item : std::exchange(batch.items, {})) {
    const Xapian::docid number =
        lane.writer->put(id_term(item.record.id()), item.document, item.record.json().size());
    if (!lane.writer->is_new()) lane.written.push_back(number);
  }
  if (batch.step) batch.step(*lane.writer, std::exchange(lane.written, {}));
}

void DatabaseWriter::work() {
  DocumentMaker maker(options_);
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
  lane.filling.byte_count += record.json().size();
  lane.filling.items.push_back({std::move(record), std::move(source_term), {}});
  if (lane.filling.byte_count >= kBatchBytes) submit(lane);
}

void DatabaseWriter::then(const Step& step) {
  for (Lane& lane : lanes_) {
    lane.filling.step = step;
    submit(lane);
  }
}

void DatabaseWriter::commit() {
  then([](ShardWriter& shard, const auto&) { shard.commit(); });
  work_until_queued(0);
}

}  // namespace hanwa
