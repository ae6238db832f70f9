// The one writer's hold on a database.
#pragma once

#include <xapian.h>

#include <filesystem>

namespace hanwa {

/// Xapian's own lock lapses while a database is being replaced, so writers take this one first.
class WriterLock {
 public:
  /// Locks a folder or a file that exists. Throws `DatabaseError` if another writer is at work.
  explicit WriterLock(const std::filesystem::path& database);
  WriterLock(const WriterLock&) = delete;
  WriterLock& operator=(const WriterLock&) = delete;
  ~WriterLock();

 private:
  int descriptor_;
};

/// Takes Xapian's lock too. Throws `DatabaseError` if another program has it.
Xapian::WritableDatabase open_for_writing(const std::filesystem::path& path);

}  // namespace hanwa
