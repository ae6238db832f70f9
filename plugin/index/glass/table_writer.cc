// Writes a B-tree from the bottom up, from keys that come in order.
#include "index/glass/table_writer.h"

#include <algorithm>
#include <utility>

namespace hanwa::glass {
namespace {

constexpr std::size_t kWriteBytes = 256 << 10;
constexpr std::size_t kStartSyncBytes = 2 << 20;
constexpr std::uint32_t kMostPieces = 0xFFFF;

/// A tag is not cut to fill a leaf if less of it would fit, as each piece repeats the key.
constexpr std::size_t kLeastPieceBytes = 32;

/// Xapian needs any four items to fit in a block when it splits one.
constexpr std::size_t most_item_bytes(std::size_t block_bytes) {
  return std::min<std::size_t>((block_bytes - kDirectoryOffset) / 4 - kDirectoryEntryBytes,
                               kItemSizeMask + kLeafHeaderBytes);
}
static_assert(most_item_bytes(8192) == 2043);

}  // namespace

TableWriter::TableWriter(const Target& target, Table table)
    : target_(target),
      table_(table),
      most_item_bytes_(most_item_bytes(target.block_bytes)),
      leaf_(target.block_bytes) {
  // Every table starts with an empty key.
  put_leaf_key(kLeafHeaderBytes, kFirstPiece | kLastPiece, "");
}

void TableWriter::add_in_pieces(std::string_view key, std::string_view tag, std::uint32_t flags) {
  if (key.size() > kMaxKeyBytes) {
    throw DatabaseError("a term or a name makes a key of " + std::to_string(key.size()) +
                        " bytes, and Xapian takes at most 255");
  }
  const std::size_t tag_bytes = tag.size();
  for (std::uint32_t piece = 1; piece <= kMostPieces; ++piece) {
    const std::size_t head = kLeafHeaderBytes + key.size() + (piece > 1 ? kPieceNumberBytes : 0);
    if (leaf_.room() < head + std::min(tag.size(), kLeastPieceBytes)) start_leaf(key, piece);
    const std::string_view part = tag.substr(0, std::min(leaf_.room(), most_item_bytes_) - head);
    tag.remove_prefix(part.size());
    char* out =
        put_leaf_key(head + part.size(),
                     flags | (piece == 1 ? kFirstPiece : 0) | (tag.empty() ? kLastPiece : 0), key);
    copy(part, piece > 1 ? put_big_endian<2>(out, piece) : out);
    if (tag.empty()) return;
  }
  throw DatabaseError("a document needs an entry of " + std::to_string(tag_bytes) +
                      " bytes, which is more than Xapian can store; divide the document");
}

/// Closes the leaf, before the item with `key` and `piece`.
void TableWriter::start_leaf(std::string_view key, std::uint32_t piece) {
  const char* last_item = &leaf_.bytes[leaf_.items_begin];
  const std::string_view last_key(last_item + kLeafHeaderBytes, big_endian_at<1>(last_item + 2));
  const auto common =
      static_cast<std::size_t>(std::ranges::mismatch(key, last_key).in1 - key.begin());
  close_block(leaf_, 0);
  leaf_.separator = key.substr(0, common + 1);
  leaf_.separator_piece = piece;
}

/// Writes `block`, and enters it in its parent.
void TableWriter::close_block(OpenBlock& block, std::size_t level) {
  const std::uint32_t number = write_block(block, level);
  if (level == branches_.size()) branches_.emplace_back(target_.block_bytes);
  OpenBlock& parent = branches_[level];
  constexpr std::size_t kKeylessBytes = kBranchHeaderBytes + kPieceNumberBytes;
  if (parent.room() < kKeylessBytes + block.separator.size()) close_block(parent, level + 1);
  if (parent.directory_end == kDirectoryOffset) {
    // A branch's first item stands for anything lower, so its separator moves up.
    parent.separator.swap(block.separator);
    block.separator.clear();
    parent.separator_piece = std::exchange(block.separator_piece, 0);
  }
  char* out = put_big_endian<4>(parent.add_item(kKeylessBytes + block.separator.size()), number);
  out = copy(block.separator, put_big_endian<1>(out, block.separator.size()));
  put_big_endian<2>(out, block.separator_piece);
}

/// Empties `block`, and returns the number that it got in the file.
std::uint32_t TableWriter::write_block(OpenBlock& block, std::size_t level) {
  const std::size_t free_bytes = block.items_begin - block.directory_end;
  char* out = put_big_endian<1>(put_big_endian<4>(block.bytes.data(), target_.revision), level);
  out = put_big_endian<2>(put_big_endian<2>(out, free_bytes), free_bytes);
  put_big_endian<2>(out, block.directory_end);
  std::memset(&block.bytes[block.directory_end], 0, free_bytes);

  unwritten_.append(block.bytes.data(), block.bytes.size());
  if (unwritten_.size() >= kWriteBytes) flush();
  block.items_begin = block.bytes.size();
  block.directory_end = kDirectoryOffset;
  return block_count_++;
}

void TableWriter::flush() {
  if (!file_) file_.emplace(table_path(target_.folder, table_), File::Mode::create);
  file_->append(unwritten_);
  unsynced_bytes_ += unwritten_.size();
  unwritten_.clear();
  if (target_.is_synced && unsynced_bytes_ >= kStartSyncBytes) {
    file_->start_sync();
    unsynced_bytes_ = 0;
  }
}

TableRoot TableWriter::finish() {
  TableRoot root{.block_bytes = target_.block_bytes, .key_count = key_count_};
  if (key_count_ > 0) {
    OpenBlock* block = &leaf_;
    for (; root.level < branches_.size(); block = &branches_[root.level++])
      close_block(*block, root.level);
    if (root.level >= kMostLevels)
      throw DatabaseError(target_.folder.string() + ": a table is too large; use more shards");
    root.block = write_block(*block, root.level);
    root.block_count = block_count_;
  } else if (table_ != Table::postlist && table_ != Table::termlist) {
    return root;  // Xapian makes the other files when it needs them.
  }
  flush();
  if (file_ && target_.is_synced) file_->sync();
  return root;
}

}  // namespace hanwa::glass
