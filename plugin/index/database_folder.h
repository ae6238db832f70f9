// Makes the folder of a database, and finds the shards in it that a writer may write.
#pragma once

#include <filesystem>
#include <vector>

namespace hanwa {

/// Makes an empty database at `path` if nothing is there. `shard_count` 0 stands for one.
void create_if_missing(const std::filesystem::path& path, unsigned shard_count);

/// The folders of the shards at `path`, where an empty folder first gets `shard_count` of them. 0
/// stands for as many as there are, or one. The caller must hold the `WriterLock`. Throws
/// `DatabaseError`.
std::vector<std::filesystem::path> prepare_shards(const std::filesystem::path& path,
                                                  unsigned shard_count);

}  // namespace hanwa
