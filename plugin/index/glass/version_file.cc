// The file `iamglass`, which names the format and holds the tables' roots and the statistics.
#include "index/glass/version_file.h"

#include <xapian.h>

#include <bit>
#include <random>

#include "index/glass/block.h"
#include "index/glass/file.h"

namespace hanwa::glass {
namespace {

constexpr const char* kVersionFileName = "iamglass";
/// The last two bytes are the format's date, 2016-03-14.
constexpr std::string_view kFormatHeader = "\x0F\x0DXapian Glass\x04\x6E";
constexpr std::size_t kUuidBytes = 16;

constexpr std::uint32_t kRootIsEmpty = 1;
constexpr std::uint32_t kRootIsSequential = 2;

std::string version_bytes(const std::filesystem::path& folder) {
  std::string bytes(1024, '\0');
  bytes.resize(File(folder / kVersionFileName, File::Mode::read).read_at(0, bytes));
  return bytes;
}

std::string random_uuid() {
  std::random_device random;
  std::string uuid(kUuidBytes, '\0');
  for (std::size_t at = 0; at < kUuidBytes; at += 4) put_big_endian<4>(&uuid[at], random());
  uuid[6] = static_cast<char>((uuid[6] & 0x0F) | 0x40);  // Version 4 of RFC 4122.
  uuid[8] = static_cast<char>((uuid[8] & 0x3F) | 0x80);
  return uuid;
}

/// Xapian tries zlib on any longer tag that it adds later. These are its own settings.
std::uint32_t compression_threshold(Table table) {
  return table == Table::postlist || table == Table::position ? 0 : 18;
}

void append_root(std::string& out, const Target& target, Table table, const TableRoot& root) {
  const bool is_empty = root.key_count == 0;
  append_varint(out, root.block);
  append_varint(out, root.level << 2 | kRootIsSequential | (is_empty ? kRootIsEmpty : 0));
  append_varint(out, root.key_count);
  append_varint(out, target.block_bytes / kLeastBlockBytes);
  append_varint(out, compression_threshold(table));
  std::string free_list;
  if (!is_empty) {
    append_varint(free_list, target.revision);
    append_varint(free_list, root.block_count);
    free_list.append(4, '\0');  // The head and the tail of a list without blocks.
  }
  append_string(out, free_list);
}

TableRoot read_root(CodeReader& reader) {
  TableRoot root;
  root.block = reader.varint32();
  root.level = reader.varint32() >> 2;
  root.key_count = reader.varint();
  root.block_bytes = reader.varint32() * kLeastBlockBytes;
  reader.varint();
  reader.string();
  const bool is_possible = root.level < kMostLevels && std::has_single_bit(root.block_bytes) &&
                           root.block_bytes <= kMostBlockBytes;
  if (root.key_count > 0 && !is_possible) throw DamagedError("a table has an impossible root");
  return root;
}

Statistics read_statistics(CodeReader& reader) {
  Statistics statistics;
  if (reader.at_end()) return statistics;
  statistics.document_count = reader.varint32();
  statistics.last_id = statistics.document_count + reader.varint32();
  statistics.least_length = reader.varint32();
  statistics.greatest_wdf = reader.varint32();
  statistics.greatest_length = statistics.greatest_wdf + reader.varint32();
  reader.varint();
  statistics.total_length = reader.varint();
  statistics.greatest_spelling_frequency = reader.varint32();
  return statistics;
}

void append_statistics(std::string& out, const Statistics& statistics) {
  append_varint(out, statistics.document_count);
  append_varint(out, statistics.last_id - statistics.document_count);
  append_varint(out, statistics.least_length);
  append_varint(out, statistics.greatest_wdf);
  append_varint(out, statistics.greatest_length - statistics.greatest_wdf);
  append_varint(out, 0);  // The oldest changeset for replication.
  append_varint(out, statistics.total_length);
  append_varint(out, statistics.greatest_spelling_frequency);
}

}  // namespace

std::filesystem::path table_path(const std::filesystem::path& folder, Table table) {
  constexpr std::array<const char*, kTableCount> kNames{"postlist.glass", "docdata.glass",
                                                        "termlist.glass", "position.glass",
                                                        "spelling.glass", "synonym.glass"};
  return folder / kNames[static_cast<std::size_t>(table)];
}

bool has_known_format(const std::filesystem::path& folder) {
  std::error_code ignored;
  return exists(folder / kVersionFileName, ignored) &&
         exists(table_path(folder, Table::termlist), ignored) &&
         version_bytes(folder).starts_with(kFormatHeader);
}

bool xapian_has_known_format(const std::filesystem::path& scratch) {
  Xapian::WritableDatabase(scratch.string(), Xapian::DB_CREATE_OR_OVERWRITE | Xapian::DB_NO_SYNC)
      .close();
  const bool is_known = has_known_format(scratch);
  remove_all(scratch);
  return is_known;
}

Version read_version(const std::filesystem::path& folder) {
  const std::string bytes = version_bytes(folder);
  if (!bytes.starts_with(kFormatHeader))
    throw DatabaseError(folder.string() + ": the bulk loader does not know this database's format");
  try {
    CodeReader reader(bytes);
    reader.bytes(kFormatHeader.size() + kUuidBytes);
    Version version{.revision = reader.varint32()};
    for (TableRoot& root : version.roots) root = read_root(reader);
    version.statistics = read_statistics(reader);
    return version;
  } catch (const DamagedError& error) {
    throw DatabaseError(folder.string() + ": the database is damaged: " + error.what());
  }
}

void write_version(const Target& target, const Version& version) {
  std::string bytes = std::string(kFormatHeader) + random_uuid();
  append_varint(bytes, target.revision);
  for (std::size_t i = 0; i < kTableCount; ++i)
    append_root(bytes, target, static_cast<Table>(i), version.roots[i]);
  append_statistics(bytes, version.statistics);

  File file(target.folder / kVersionFileName, File::Mode::create);
  file.append(bytes);
  if (!target.is_synced) return;
  file.sync();
  sync_folder(target.folder);
}

}  // namespace hanwa::glass
