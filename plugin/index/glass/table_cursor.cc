// Reads a B-tree's entries in the order of their keys.
#include "index/glass/table_cursor.h"

#include <algorithm>
#include <utility>

namespace hanwa::glass {

TableCursor::TableCursor(const std::filesystem::path& folder, const Version& version, Table table,
                         std::string_view least_key, std::size_t kept_bytes)
    : revision_(version.revision), root_(version.root(table)) {
  if (root_.key_count > 0) {
    file_.emplace(table_path(folder, table), File::Mode::read);
    const std::size_t kept_count = std::max<std::size_t>(kept_bytes / root_.block_bytes, 1);
    path_.assign(root_.level + 1, {std::vector<Block>(kept_count)});
  }
  seek(least_key);
}

void TableCursor::seek(std::string_view least_key) {
  at_end_ = path_.empty();
  if (at_end_) return;
  load(root_.level, root_.block);
  for (std::size_t level = root_.level; level > 0; --level) {
    stand_before(level, least_key);
    descend(level);
  }
  stand_before(0, least_key);
  // That may be the table's empty key, or a piece of a lesser one.
  read_item();
  while (!at_end_ && (key_.empty() || key_ < least_key)) {
    at_end_ = !step(0);
    if (!at_end_) read_item();
  }
  if (!at_end_ && (flags_ & kLastPiece) == 0) join_pieces();
}

/// Stands at the block's first item.
void TableCursor::load(std::size_t level, std::uint32_t number) {
  Level& current = path_[level];
  Block& block = current.kept[number % current.kept.size()];
  const std::size_t size = root_.block_bytes;
  block.bytes.resize(size);
  const bool is_whole = std::exchange(block.number, std::nullopt) == number ||
                        file_->read_at(std::uint64_t{number} * size, block.bytes) == size;
  const std::size_t directory_end = big_endian_at<2>(&block.bytes[kDirectoryEndOffset]);
  if (!is_whole || big_endian_at<4>(block.bytes.data()) > revision_ ||
      big_endian_at<1>(&block.bytes[kLevelOffset]) != level ||
      directory_end < kDirectoryOffset + kDirectoryEntryBytes || directory_end >= size) {
    throw DamagedError("block " + std::to_string(number) + " of a table is missing or unreadable");
  }
  block.number = number;
  current.bytes = {block.bytes.data(), size};
  current.item_count = (directory_end - kDirectoryOffset) / kDirectoryEntryBytes;
  current.item_index = 0;
}

/// Goes to the block's last item whose key is less than `key`, or else stays at the first.
void TableCursor::stand_before(std::size_t level, std::string_view key) {
  Level& current = path_[level];
  const std::size_t key_size_offset = (level == 0 ? kLeafHeaderBytes : kBranchHeaderBytes) - 1;
  for (std::size_t end = current.item_count; end - current.item_index > 1;) {
    const std::size_t middle = (current.item_index + end) / 2;
    CodeReader item = current.item(middle);
    item.bytes(key_size_offset);
    if (item.bytes(item.byte()) < key) {
      current.item_index = middle;
    } else {
      end = middle;
    }
  }
}

/// Loads the child of a branch's current item.
void TableCursor::descend(std::size_t level) {
  const Level& branch = path_[level];
  load(level - 1, big_endian_at<4>(branch.item(branch.item_index).bytes(4).data()));
}

/// Moves to the next item of a level. False if there is none.
bool TableCursor::step(std::size_t level) {
  if (++path_[level].item_index < path_[level].item_count) return true;
  if (level + 1 == path_.size() || !step(level + 1)) return false;
  descend(level + 1);
  return true;
}

void TableCursor::read_item() {
  CodeReader rest = path_[0].item(path_[0].item_index);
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
