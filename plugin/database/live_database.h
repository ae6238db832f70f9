// A database opened for reading, which follows its writer's commits and rebuilds.
#pragma once

#include <xapian.h>

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>

#include "database/stock_documents.h"

namespace hanwa {

class LiveDatabase {
 public:
  /// Throws `DatabaseError`, as `open_database` does.
  explicit LiveDatabase(std::filesystem::path path, StockDocuments stock = StockDocuments::refuse);

  const std::filesystem::path& path() const { return path_; }

  /// As it was last opened.
  const Xapian::Database& snapshot() const { return database_; }

  /// Changes whenever the snapshot does, and is never 0.
  std::size_t generation() const { return generation_; }

  bool has_remote_shards() const;

  /// True if no local shard has changed since the snapshot was opened.
  bool is_current() const;

  /// Makes the snapshot hold all that is committed.
  void refresh();

  /// Runs `action` on the snapshot, and again on a newer one for as long as a writer overtakes it.
  void read(const std::function<void(const Xapian::Database&)>& action);

 private:
  void open();

  std::filesystem::path path_;
  StockDocuments stock_;
  Xapian::Database database_;
  std::string version_;
  std::size_t generation_ = 0;
};

}  // namespace hanwa
