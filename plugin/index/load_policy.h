// Decides whether a shard's new documents go through the bulk loader or Xapian's writer.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace hanwa {

/// The bytes of the files in `folder`, without those of its subfolders.
std::uintmax_t folder_bytes(const std::filesystem::path& folder);

/// The loader is some ten times as fast, but ends by writing the whole shard anew. So it takes over
/// once Xapian's writer has been given as much as it could write in the time of that merge.
class LoadPolicy {
 public:
  /// `scratch` is a path for a folder of its own. Less than `least_bytes` is never merged into a
  /// shard that has documents.
  LoadPolicy(std::filesystem::path shard, std::filesystem::path scratch, bool is_empty,
             std::size_t least_bytes)
      : shard_(std::move(shard)),
        scratch_(std::move(scratch)),
        is_empty_(is_empty),
        least_bytes_(least_bytes) {}

  /// For the next `record_bytes`. Once true, it stays so until `settle`.
  bool loads(std::size_t record_bytes, bool precedes_removal);

  /// All so far is in the shard itself.
  void settle() {
    is_loading_ = false;
    unsettled_bytes_ = 0;
  }

 private:
  bool is_worth_a_merge() const;

  std::filesystem::path shard_;
  std::filesystem::path scratch_;
  bool is_empty_;
  std::size_t least_bytes_;
  std::optional<bool> knows_format_;
  bool is_loading_ = false;
  std::uintmax_t unsettled_bytes_ = 0;
};

}  // namespace hanwa
