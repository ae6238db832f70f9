// The one writer's hold on a database, and a folder beside it for work in progress.
#include "index/workspace.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

namespace hanwa {

namespace fs = std::filesystem;

void throw_other_writer(const fs::path& database) {
  throw DatabaseError(database.string() +
                      ": another process is writing to this database; wait until it has finished");
}

Workspace::Workspace(const fs::path& database)
    : database_(fs::weakly_canonical(fs::absolute(database))) {
  if (!database_.has_filename()) database_ = database_.parent_path();
  folder_ = database_.string() + ".hanwa-work";
  // The last writer removes the folder, so the lock counts only if the folder is still the one
  // there.
  struct stat locked {};
  for (struct stat named{}; locked.st_ino == 0 || locked.st_ino != named.st_ino;
       stat(folder_.c_str(), &named)) {
    if (descriptor_ >= 0) close(descriptor_);
    std::error_code error;
    fs::create_directories(folder_, error);
    if (error)
      throw DatabaseError(folder_.string() +
                          ": cannot make this working folder: " + error.message());
    descriptor_ = open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor_ < 0 || flock(descriptor_, LOCK_EX | LOCK_NB) != 0 ||
        fstat(descriptor_, &locked) != 0) {
      if (descriptor_ >= 0) close(descriptor_);
      throw_other_writer(database);
    }
    named = {};
  }
  for (const fs::directory_entry& leftover : fs::directory_iterator(folder_))
    fs::remove_all(leftover);
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
  close(descriptor_);
}

void replace_folder(const fs::path& fresh, const fs::path& target) {
  if (!fs::exists(target) || fs::is_empty(target)) return fs::rename(fresh, target);
  fs::permissions(fresh, fs::status(target).permissions());
  if (renameat2(AT_FDCWD, fresh.c_str(), AT_FDCWD, target.c_str(), RENAME_EXCHANGE) != 0) {
    throw DatabaseError(target.string() + ": cannot replace the database in one step: " +
                        std::generic_category().message(errno));
  }
  fs::remove_all(fresh);
}

}  // namespace hanwa
