// Xapian's stub files, which list the shards of a database.
#pragma once

#include <xapian.h>

#include <filesystem>
#include <string>
#include <vector>

namespace hanwa {

inline constexpr const char* kStubFileName = "XAPIANDB";
inline constexpr const char* kVersionFileName = "iamglass";

/// Stands for a remote shard in what `version_of` returns.
inline constexpr std::string_view kRemoteVersion = "\nremote shard\n";

struct Shard {
  enum class Kind : std::uint8_t { local, tcp, program };

  Kind kind = Kind::local;
  std::string location;  ///< a path, `host:port`, or a command
};

/// The shards that `path` lists if it is a stub file or a folder with one, and else `path` itself.
std::vector<Shard> shards_of(const std::filesystem::path& path);

/// What `Indexer` calls a shard's folder.
inline std::string shard_folder_name(unsigned index) { return "shard-" + std::to_string(index); }

/// True for a database that was compacted into one file.
bool is_single_file(const std::filesystem::path& path);

/// True if the folder holds a database, a stub file, or what is left of a damaged one.
bool has_database_files(const std::filesystem::path& folder);

/// Bytes that change with each commit to a local shard of `path`, and each time that it is
/// replaced.
std::string version_of(const std::filesystem::path& path);

/// Throws `DatabaseError`, with the shard's location.
Xapian::Database open_shard(const Shard& shard);

}  // namespace hanwa
