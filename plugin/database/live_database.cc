// A database opened for reading, which follows its writer's commits and rebuilds.
#include "database/live_database.h"

#include <hanwa/database.h>

#include "database/recording.h"
#include "database/stub_file.h"

namespace hanwa {

LiveDatabase::LiveDatabase(std::filesystem::path path, StockDocuments stock)
    : path_(std::move(path)), stock_(stock) {
  open();
}

/// Xapian opens a database file by file, so one that is swapped meanwhile may look damaged or, far
/// worse, sound. Only what was opened between two equal versions counts.
void LiveDatabase::open() {
  for (std::string version = version_of(path_);;) {
    Xapian::Database opened;
    std::exception_ptr error;
    try {
      opened = open_matching_shards(path_, stock_);
    } catch (...) {
      error = std::current_exception();
    }
    const std::string before = std::exchange(version, version_of(path_));
    if (before != version) continue;
    if (error) std::rethrow_exception(error);
    database_ = opened;
    version_ = version;
    ++generation_;
    return;
  }
}

bool LiveDatabase::has_remote_shards() const {
  return version_.find(kRemoteVersion) != std::string::npos;
}

bool LiveDatabase::is_current() const { return version_of(path_) == version_; }

void LiveDatabase::refresh() {
  if (!is_current()) return open();
  // Only its server knows whether a remote shard has changed.
  if (has_remote_shards())
    read([&](const Xapian::Database&) {
      if (database_.reopen()) ++generation_;
    });
}

void LiveDatabase::read(const std::function<void(const Xapian::Database&)>& action) {
  for (bool has_reconnected = false;; open()) {
    try {
      return action(database_);
    } catch (const Xapian::DatabaseModifiedError&) {
      continue;
    } catch (const Xapian::NetworkError&) {  // Servers drop idle connections.
      if (std::exchange(has_reconnected, true)) throw;
    } catch (const Xapian::DatabaseError&) {
      if (is_current()) throw;
    }
  }
}

Xapian::Database open_database(const std::string& path) { return LiveDatabase(path).snapshot(); }

}  // namespace hanwa
