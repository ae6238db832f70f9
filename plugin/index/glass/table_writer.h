// Writes a B-tree from the bottom up, from keys that come in order.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "index/glass/block.h"
#include "index/glass/file.h"
#include "index/glass/keys.h"
#include "index/glass/version_file.h"

namespace hanwa::glass {

/// The file is written strictly forwards, and only one block of each level is held in memory.
class TableWriter {
 public:
  TableWriter(const Target& target, Table table);

  /// `key` must be greater than the last. `flags` is 0, or `kCompressed` for a deflated tag.
  /// Throws `DatabaseError` for a key or a tag that is too long.
  void add(std::string_view key, std::string_view tag, std::uint32_t flags = 0) {
    ++key_count_;
    const std::size_t size = kLeafHeaderBytes + key.size() + tag.size();
    if (size > most_item_bytes_ || size > leaf_.room() || key.size() > kMaxKeyBytes)
      return add_in_pieces(key, tag, flags);
    copy(tag, put_leaf_key(size, flags | kFirstPiece | kLastPiece, key));
  }

  /// The same for the key `keys.with(id)`, which is faster made in its place.
  void add(KeyMaker& keys, DocumentId id, std::string_view tag) {
    const std::size_t key_size = keys.start().size() + sortable_size(id);
    const std::size_t size = kLeafHeaderBytes + key_size + tag.size();
    if (size > kMaxKeyBytes || size > leaf_.room()) return add(keys.with(id), tag);
    ++key_count_;
    char* out = put_leaf_header(size, kFirstPiece | kLastPiece, key_size);
    copy(tag, put_sortable(copy(keys.start(), out), id));
  }

  TableRoot finish();

 private:
  /// The block of one level that is being filled.
  struct OpenBlock {
    explicit OpenBlock(std::size_t size) : bytes(size), items_begin(size) {}

    /// The size of the largest item that still fits.
    std::size_t room() const {
      const std::size_t taken = directory_end + kDirectoryEntryBytes;
      return items_begin > taken ? items_begin - taken : 0;
    }

    char* add_item(std::size_t size) {
      items_begin -= size;
      put_big_endian<2>(&bytes[directory_end], items_begin);
      directory_end += kDirectoryEntryBytes;
      return &bytes[items_begin];
    }

    std::vector<char> bytes;
    std::size_t items_begin;
    std::size_t directory_end = kDirectoryOffset;
    /// What tells this block from the one before it, in their parent.
    std::string separator;
    std::uint32_t separator_piece = 0;
  };

  template <std::size_t kWidth>
  [[gnu::always_inline]] static void copy_ends(std::string_view bytes, char* out) {
    std::memcpy(out, bytes.data(), kWidth);
    std::memcpy(out + bytes.size() - kWidth, bytes.data() + bytes.size() - kWidth, kWidth);
  }

  /// Most keys and tags have a few bytes, for which a call of `memcpy` costs more than the copy.
  [[gnu::always_inline]] static char* copy(std::string_view bytes, char* out) {
    const std::size_t size = bytes.size();
    if (size > 16) {
      std::memcpy(out, bytes.data(), size);
    } else if (size >= 8) {
      copy_ends<8>(bytes, out);
    } else if (size >= 4) {
      copy_ends<4>(bytes, out);
    } else if (size > 0) {
      copy_ends<1>(bytes, out);
      out[size / 2] = bytes[size / 2];
    }
    return out + size;
  }

  /// Starts an item of `size` bytes, and returns the place of its key.
  char* put_leaf_header(std::size_t size, std::uint32_t flags, std::size_t key_size) {
    char* out = put_big_endian<2>(leaf_.add_item(size), (size - kLeafHeaderBytes) | flags);
    return put_big_endian<1>(out, key_size);
  }

  char* put_leaf_key(std::size_t size, std::uint32_t flags, std::string_view key) {
    return copy(key, put_leaf_header(size, flags, key.size()));
  }

  void add_in_pieces(std::string_view key, std::string_view tag, std::uint32_t flags);
  void start_leaf(std::string_view key, std::uint32_t piece);
  void close_block(OpenBlock& block, std::size_t level);
  std::uint32_t write_block(OpenBlock& block, std::size_t level);
  void flush();

  Target target_;
  Table table_;
  std::size_t most_item_bytes_;
  OpenBlock leaf_;
  std::deque<OpenBlock> branches_;  // From level 1 upwards.
  std::uint64_t key_count_ = 0;
  std::uint32_t block_count_ = 0;
  std::string unwritten_;
  std::size_t unsynced_bytes_ = 0;
  std::optional<File> file_;
};

}  // namespace hanwa::glass
