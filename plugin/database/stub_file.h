// Xapian's stub files, which list the shards of a database.
#pragma once

#include <xapian.h>

#include <filesystem>
#include <string>
#include <vector>

namespace hanwa {

struct Shard {
  enum class Kind : std::uint8_t { local, tcp, program };

  Kind kind = Kind::local;
  std::string location;  ///< a path, `host:port`, or a command
};

/// The shards that `path` lists if it is a stub file or a folder with one, and else `path` itself.
std::vector<Shard> shards_of(const std::filesystem::path& path);

/// Throws `DatabaseError`, with the shard's location.
Xapian::Database open_shard(const Shard& shard);

}  // namespace hanwa
