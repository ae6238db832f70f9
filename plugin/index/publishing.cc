// Puts a newly built database in the place of an old one, in one step for readers and for crashes.
#include "index/publishing.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>

#include "database/stub_file.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

constexpr const char* kNextName = ".hanwa-next";
constexpr const char* kPointer = "auto .hanwa-next";
constexpr std::array kTableFiles = {"postlist.glass", "termlist.glass", "position.glass",
                                    "docdata.glass",  "spelling.glass", "synonym.glass"};

void sync_path(const fs::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  // Some file systems cannot sync a folder.
  const int error = descriptor < 0 || (fsync(descriptor) != 0 && errno != EINVAL) ? errno : 0;
  if (descriptor >= 0) close(descriptor);
  if (error != 0) throw fs::filesystem_error("sync", path, {error, std::generic_category()});
}

std::vector<fs::path> shard_folders_in(const fs::path& folder) {
  std::vector<fs::path> shards;
  for (unsigned i = 0; is_directory(folder / shard_folder_name(i)); ++i)
    shards.push_back(folder / shard_folder_name(i));
  return shards;
}

/// In one step. A file system without hard links gets a copy.
void link_into(const fs::path& folder, const fs::path& file) {
  const fs::path aside = folder / ".hanwa-link";
  fs::remove(aside);
  std::error_code error;
  fs::create_hard_link(file, aside, error);
  if (error) {
    fs::copy_file(file, aside);
    sync_path(aside);
  }
  fs::rename(aside, folder / file.filename());
}

void remove_glass_files(const fs::path& folder) {
  fs::remove(folder / kVersionFileName);
  for (const char* name : kTableFiles) fs::remove(folder / name);
}

void link_glass_files(const fs::path& source, const fs::path& folder) {
  if (create_directory(folder)) copy_access(source, folder);
  for (const char* name : kTableFiles) {
    if (exists(source / name)) link_into(folder, source / name);
  }
  link_into(folder, source / kVersionFileName);
  sync_path(folder);
}

bool points_to_next(const fs::path& folder) {
  std::string line;
  std::getline(std::ifstream(folder / kStubFileName), line);
  return line == kPointer;
}

/// Each step may be done again after a crash. A journal keeps the changes to one folder in order,
/// so nothing is synced while `iamglass` is away: `xapian-check` would not find the database.
void move_next_in(const fs::path& target) {
  const fs::path next = target / kNextName;
  remove_glass_files(target);
  const std::vector<fs::path> old_shards = shard_folders_in(target);
  std::for_each(old_shards.rbegin(), old_shards.rend(), [](const fs::path& shard) {
    remove_glass_files(shard);
    fs::remove(shard / "flintlock");
    if (is_empty(shard)) fs::remove(shard);
  });
  if (exists(next / kVersionFileName)) return link_glass_files(next, target);
  for (const fs::path& shard : shard_folders_in(next))
    link_glass_files(shard, target / shard.filename());
  link_into(target, next / kStubFileName);
  sync_path(target);
}

/// A file takes after its namesake in `old_shard`, or else after the postings there.
void inherit_access(const fs::path& fresh, const fs::path& target, const fs::path& old_shard) {
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(fresh)) {
    const fs::path namesake = old_shard / entry.path().filename();
    const fs::path file_model = exists(namesake) ? namesake : old_shard / kTableFiles[0];
    copy_access(entry.is_directory() ? old_shard : file_model, entry.path());
  }
  copy_access(target, fresh);
}

}  // namespace

void copy_access(const fs::path& model, const fs::path& path) {
  struct stat status {};
  if (stat(model.c_str(), &status) != 0) return;
  // Only root may give a file away, but its owner may still choose the group.
  for (const uid_t owner : {status.st_uid, static_cast<uid_t>(-1)}) {
    if (chown(path.c_str(), owner, status.st_gid) == 0) break;
  }
  chmod(path.c_str(), status.st_mode & ALLPERMS);
}

void publish(const fs::path& fresh, const fs::path& target) {
  const fs::path old_shard = shards_of(target)[0].location;
  inherit_access(fresh, target, old_shard);
  const fs::path next = target / kNextName;
  fs::rename(fresh, next);

  const fs::path pointer = next / "pointer";
  if (!(std::ofstream(pointer) << kPointer << std::endl)) {
    const std::error_code error(errno, std::generic_category());
    fs::remove_all(next);
    throw fs::filesystem_error("write", target, error);
  }
  copy_access(old_shard / kTableFiles[0], pointer);
  sync_path(pointer);
  sync_path(next);
  fs::rename(pointer, target / kStubFileName);
  sync_path(target);
  move_next_in(target);
  settle(target);
}

fs::path settle(fs::path folder) {
  if (folder.filename() == kNextName) folder = folder.parent_path();
  if (!is_directory(folder / kNextName)) return folder;
  if (points_to_next(folder) && !exists(folder / kVersionFileName)) move_next_in(folder);
  if (points_to_next(folder)) fs::remove(folder / kStubFileName);
  fs::remove_all(folder / kNextName);
  return folder;
}

}  // namespace hanwa
