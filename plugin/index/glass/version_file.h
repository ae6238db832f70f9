// The file `iamglass`, which names the format and holds the tables' roots and the statistics.
#pragma once

#include <filesystem>

#include "index/glass/codes.h"

namespace hanwa::glass {

/// In the order of the version file.
enum class Table : std::uint8_t { postlist, docdata, termlist, position, spelling, synonym };
inline constexpr std::size_t kTableCount = 6;

std::filesystem::path table_path(const std::filesystem::path& folder, Table table);

/// Where and how a database is written.
struct Target {
  std::filesystem::path folder;
  /// A power of two from 2,048 to 65,536.
  std::uint32_t block_bytes = 8192;
  /// A database that takes another's place needs a higher one, or `reopen()` sees no change.
  std::uint32_t revision = 1;
  /// Whether to wait for the disk. A run that is only merged need not.
  bool is_synced = false;
};

struct TableRoot {
  std::uint32_t block = 0;
  std::uint32_t level = 0;
  std::uint32_t block_bytes = 8192;
  std::uint64_t key_count = 0;
  /// Only written, not read.
  std::uint32_t block_count = 0;
};

struct Statistics {
  DocumentId document_count = 0;
  DocumentId last_id = 0;
  /// Of the lengths that are not zero.
  std::uint32_t least_length = 0;
  std::uint32_t greatest_length = 0;
  std::uint32_t greatest_wdf = 0;
  std::uint64_t total_length = 0;
  std::uint32_t greatest_spelling_frequency = 0;
};

struct Version {
  std::uint32_t revision = 0;
  std::array<TableRoot, kTableCount> roots;
  Statistics statistics;

  TableRoot& root(Table table) { return roots[static_cast<std::size_t>(table)]; }
  const TableRoot& root(Table table) const { return roots[static_cast<std::size_t>(table)]; }
};

/// True if `folder` has a database in the format that is written here, with its term lists.
bool has_known_format(const std::filesystem::path& folder);

/// True if the linked Xapian writes that format too. Makes and removes the folder `scratch`.
bool xapian_has_known_format(const std::filesystem::path& scratch);

Version read_version(const std::filesystem::path& folder);

/// The last step in writing a database. It gets a new UUID, and the revision of `target`.
void write_version(const Target& target, const Version& version);

}  // namespace hanwa::glass
