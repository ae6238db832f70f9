// Reads a B-tree's entries in the order of their keys.
#include "index/glass/table_cursor.h"

namespace hanwa::glass {

TableCursor::TableCursor(const std::filesystem::path& folder, const Version& version, Table table,
                         std::string_view least_key)
    : revision_(version.revision), at_end_(version.root(table).key_count == 0) {
  if (at_end_) return;
  const TableRoot& root = version.root(table);
  file_.emplace(table_path(folder, table), File::Mode::read);
  path_.assign(root.level + 1, {std::vector<char>(root.block_bytes)});
  load(root.level, root.block);
  for (std::size_t level = root.level; level > 0; --level) descend(level, least_key);
  // The leaf may start with the table's empty key, or with the last pieces of a lesser one.
  read_item();
  while (!at_end_ && (key_.empty() || key_ < least_key)) {
    at_end_ = !step(0);
    if (!at_end_) read_item();
  }
  if (!at_end_ && (flags_ & kLastPiece) == 0) join_pieces();
}

void TableCursor::load(std::size_t level, std::uint32_t number) {
  Block& block = path_[level];
  const std::size_t size = block.bytes.size();
  const bool is_whole = file_->read_at(std::uint64_t{number} * size, block.bytes) == size;
  block.directory_at = kDirectoryOffset;
  block.directory_end = big_endian_at<2>(&block.bytes[kDirectoryEndOffset]);
  if (!is_whole || big_endian_at<4>(block.bytes.data()) > revision_ ||
      big_endian_at<1>(&block.bytes[kLevelOffset]) != level ||
      block.directory_end <= kDirectoryOffset || block.directory_end >= size) {
    throw DamagedError("block " + std::to_string(number) + " of a table is missing or unreadable");
  }
}

/// Loads the last child, from the current one on, whose separator is less than `key`.
void TableCursor::descend(std::size_t level, std::string_view key) {
  Block& block = path_[level];
  while (!key.empty() && block.directory_at + kDirectoryEntryBytes < block.directory_end) {
    block.directory_at += kDirectoryEntryBytes;
    CodeReader item = block.item();
    item.bytes(4);
    if (item.bytes(item.byte()) >= key) {
      block.directory_at -= kDirectoryEntryBytes;
      break;
    }
  }
  load(level - 1, big_endian_at<4>(block.item().bytes(4).data()));
}

/// Moves to the next item of a level. False if there is none.
bool TableCursor::step(std::size_t level) {
  Block& block = path_[level];
  block.directory_at += kDirectoryEntryBytes;
  if (block.directory_at < block.directory_end) return true;
  if (level + 1 == path_.size() || !step(level + 1)) return false;
  descend(level + 1, {});
  return true;
}

void TableCursor::read_item() {
  CodeReader rest = path_[0].item();
  flags_ = big_endian_at<2>(rest.bytes(2).data());
  CodeReader item(rest.bytes((flags_ & kItemSizeMask) + 1));
  key_ = item.bytes(item.byte());
  if ((flags_ & kFirstPiece) == 0) item.bytes(kPieceNumberBytes);
  tag_ = item.rest();
}

void TableCursor::join_pieces() {
  const std::size_t key_size = key_.size();
  const std::uint32_t first_flags = flags_;
  joined_.assign(key_).append(tag_);
  while ((flags_ & kLastPiece) == 0) {
    if (!step(0)) throw DamagedError("a table ends in the middle of an entry");
    read_item();
    joined_ += tag_;
  }
  flags_ = first_flags;
  key_ = std::string_view(joined_).substr(0, key_size);
  tag_ = std::string_view(joined_).substr(key_size);
}

void TableCursor::next() {
  at_end_ = !step(0);
  if (at_end_) return;
  read_item();
  if ((flags_ & kLastPiece) == 0) join_pieces();
}

}  // namespace hanwa::glass
