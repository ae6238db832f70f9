// Makes the folder of a database, and finds the shards in it that a writer may write.
#include "index/database_folder.h"

#include <hanwa/error.h>

#include <algorithm>
#include <fstream>

#include "database/stub_file.h"
#include "index/publishing.h"
#include "index/work_folder.h"
#include "index/writer_lock.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

void write_empty_database(const fs::path& folder, unsigned shard_count) {
  constexpr unsigned kMostShards = 128;
  if (shard_count > kMostShards) throw Error("a database can have at most 128 shards");
  if (shard_count <= 1) return Xapian::WritableDatabase(folder.string(), Xapian::DB_CREATE).close();
  std::ofstream stub(folder / kStubFileName);
  for (unsigned i = 0; i < shard_count; ++i) {
    Xapian::WritableDatabase((folder / shard_folder_name(i)).string(), Xapian::DB_CREATE).close();
    stub << "auto " << shard_folder_name(i) << '\n';
  }
  if (!stub.flush()) throw DatabaseError(folder.string() + ": cannot write the stub file");
}

/// A folder with other things in it is more likely an input that was named in the wrong place.
void create_in_folder(const fs::path& folder, unsigned shard_count) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with('.') || name == "lost+found" || name == "flintlock") continue;
    throw DatabaseError(folder.string() + ": the folder has no database, but other files such as " +
                        name + "; name a new or an empty folder for the database");
  }
  const WorkFolder fresh(folder, "new");
  write_empty_database(fresh.path(), shard_count);
  publish(fresh.path(), folder);
}

}  // namespace

/// It is made aside and then moved, so that no kill leaves half a database.
void create_if_missing(const fs::path& path, unsigned shard_count) {
  if (exists(path)) return;
  fs::path target = fs::weakly_canonical(fs::absolute(path));
  if (!target.has_filename()) target = target.parent_path();
  const fs::path aside = target.string() + ".hanwa-work";
  create_directories(aside);
  const WriterLock lock(aside);
  if (exists(target)) {  // Another writer was faster.
    fs::remove_all(aside);
    return;
  }
  for (const fs::directory_entry& leftover : fs::directory_iterator(aside))
    fs::remove_all(leftover);
  write_empty_database(aside, shard_count);
  fs::rename(aside, target);
}

std::vector<fs::path> prepare_shards(const fs::path& path, unsigned shard_count) {
  settle(path);
  if (is_directory(path) && !has_database_files(path)) create_in_folder(path, shard_count);
  std::vector<fs::path> folders;
  for (const Shard& shard : shards_of(path)) {
    if (shard.kind != Shard::Kind::local)
      throw DatabaseError(shard.location + ": a remote shard is written on its own machine");
    open_shard(shard);
    if (!fs::is_directory(shard.location)) {
      throw DatabaseError(shard.location +
                          ": a single-file database is read-only; `xapian-compact " +
                          shard.location + " FOLDER` makes a copy that can be changed");
    }
    folders.push_back(settle(fs::canonical(shard.location)));
  }
  if (shard_count != 0 && shard_count != folders.size()) {
    throw DatabaseError(path.string() + ": the database has " + std::to_string(folders.size()) +
                        " shards, not " + std::to_string(shard_count) +
                        "; leave --shards out, or change it with `hanwa reindex`");
  }
  return folders;
}

}  // namespace hanwa
