// Reads a B-tree's entries in the order of their keys.
#pragma once

#include <optional>
#include <vector>

#include "index/glass/block.h"
#include "index/glass/file.h"
#include "index/glass/version_file.h"

namespace hanwa::glass {

/// It walks from the root, so it also reads a table that Xapian has updated, whose file has stale
/// blocks. It holds one block of each level. Throws `DamagedError` for what is no B-tree.
class TableCursor {
 public:
  /// Stands at the first entry whose key is not less than `least_key`.
  TableCursor(const std::filesystem::path& folder, const Version& version, Table table,
              std::string_view least_key = {});

  bool at_end() const { return at_end_; }
  void next();

  // These are valid until the cursor moves.
  std::string_view key() const { return key_; }
  std::string_view tag() const { return tag_; }
  /// 0, or `kCompressed` if the tag is deflated.
  std::uint32_t flags() const { return flags_ & kCompressed; }

 private:
  struct Block {
    std::vector<char> bytes;
    std::size_t directory_at = 0;
    std::size_t directory_end = 0;

    /// From the start of the current item to the end of the block.
    CodeReader item() const {
      CodeReader reader({bytes.data(), bytes.size()});
      reader.bytes(big_endian_at<2>(&bytes[directory_at]));
      return reader;
    }
  };

  void load(std::size_t level, std::uint32_t number);
  void descend(std::size_t level, std::string_view key);
  bool step(std::size_t level);
  void read_item();
  void join_pieces();

  std::optional<File> file_;
  std::uint32_t revision_;
  std::vector<Block> path_;  // From the leaf up to the root.
  bool at_end_ = false;
  std::uint32_t flags_ = 0;
  std::string_view key_;
  std::string_view tag_;
  std::string joined_;  // The key and the tag of an entry that has several pieces.
};

}  // namespace hanwa::glass
