// The one writer's hold on a database.
#include "index/writer_lock.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace hanwa {
namespace {

[[noreturn]] void throw_other_writer(const std::filesystem::path& database) {
  throw DatabaseError(database.string() +
                      ": another process is writing to this database; wait until it has finished");
}

}  // namespace

Xapian::WritableDatabase open_for_writing(const std::filesystem::path& path) {
  try {
    return Xapian::WritableDatabase(path.string(), Xapian::DB_OPEN);
  } catch (const Xapian::DatabaseLockError&) {
    throw_other_writer(path);
  }
}

WriterLock::WriterLock(const std::filesystem::path& database)
    : descriptor_(open(database.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) {
    throw DatabaseError(database.string() +
                        ": cannot open it: " + std::generic_category().message(errno));
  }
  // On a file system without such locks, Xapian's own must do.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw_other_writer(database);
  }
}

WriterLock::~WriterLock() { close(descriptor_); }

}  // namespace hanwa
