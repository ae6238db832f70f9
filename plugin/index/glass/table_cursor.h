// Reads a B-tree's entries in the order of their keys.
#pragma once

#include <optional>
#include <vector>

#include "index/glass/block.h"
#include "index/glass/file.h"
#include "index/glass/version_file.h"

namespace hanwa::glass {

/// It walks from the root, so it also reads a table that Xapian has updated, whose file has stale
/// blocks. Throws `DamagedError` for what is no B-tree.
class TableCursor {
 public:
  /// Starts with `seek(least_key)`. Of each level it keeps `kept_bytes`, or else one block.
  TableCursor(const std::filesystem::path& folder, const Version& version, Table table,
              std::string_view least_key = {}, std::size_t kept_bytes = 0);

  /// Goes to the first entry whose key is not less than `least_key`.
  void seek(std::string_view least_key);

  /// The same, and true if that entry has `key` itself.
  bool find(std::string_view key) {
    seek(key);
    return !at_end_ && key_ == key;
  }

  bool at_end() const { return at_end_; }
  void next();

  // These are valid until the cursor moves.
  std::string_view key() const { return key_; }
  std::string_view tag() const { return tag_; }
  /// 0, or `kCompressed` if the tag is deflated.
  std::uint32_t flags() const { return flags_ & kCompressed; }

 private:
  struct Block {
    std::optional<std::uint32_t> number;
    std::vector<char> bytes;
  };

  struct Level {
    std::vector<Block> kept;  // Each at its number modulo their count.
    std::string_view bytes;   // Of the current one.
    std::size_t item_count = 0;
    std::size_t item_index = 0;

    /// From the start of an item to the end of the block.
    CodeReader item(std::size_t index) const {
      CodeReader reader(bytes);
      reader.bytes(big_endian_at<2>(&bytes[kDirectoryOffset + index * kDirectoryEntryBytes]));
      return reader;
    }
  };

  void load(std::size_t level, std::uint32_t number);
  void stand_before(std::size_t level, std::string_view key);
  void descend(std::size_t level);
  bool step(std::size_t level);
  void read_item();
  void join_pieces();

  std::optional<File> file_;
  std::uint32_t revision_;
  TableRoot root_;
  std::vector<Level> path_;  // From the leaf up to the root.
  bool at_end_ = false;
  std::uint32_t flags_ = 0;
  std::string_view key_;
  std::string_view tag_;
  std::string joined_;  // The key and the tag of an entry that has several pieces.
};

}  // namespace hanwa::glass
