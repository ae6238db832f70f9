// The one writer's hold on a database, and a folder beside it for work in progress.
#pragma once

#include <filesystem>

namespace hanwa {

/// Xapian's own lock lapses while a database is being replaced, so writers take this one first.
class Workspace {
 public:
  /// Clears what a killed run left behind. Throws `DatabaseError` if another writer is at work.
  explicit Workspace(const std::filesystem::path& database);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  const std::filesystem::path& database() const { return database_; }

  /// On the same file system as the database.
  const std::filesystem::path& folder() const { return folder_; }

 private:
  std::filesystem::path database_;
  std::filesystem::path folder_;
  int descriptor_ = -1;
};

[[noreturn]] void throw_other_writer(const std::filesystem::path& database);

/// Puts the folder `fresh` at `target` in one step, and deletes what was there.
void replace_folder(const std::filesystem::path& fresh, const std::filesystem::path& target);

}  // namespace hanwa
