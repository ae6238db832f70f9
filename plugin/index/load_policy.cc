// Decides whether a shard's new documents go through the bulk loader or Xapian's writer.
#include "index/load_policy.h"

#include <utility>

#include "index/glass/version_file.h"

namespace hanwa {

std::uintmax_t folder_bytes(const std::filesystem::path& folder) {
  std::uintmax_t total = 0;
  for (const std::filesystem::directory_entry& entry :
       std::filesystem::directory_iterator(folder)) {
    // Xapian's commits make files that are soon gone.
    std::error_code error;
    const std::uintmax_t size = entry.file_size(error);
    if (!error) total += size;
  }
  return total;
}

bool LoadPolicy::is_worth_a_merge() const {
  // Xapian's writer takes as long for a byte of a record as a merge for so many of a database.
  constexpr std::uintmax_t kMergedBytesPerByte = 200;
  const std::uintmax_t shard_bytes = folder_bytes(shard_);
  return unsettled_bytes_ * kMergedBytesPerByte >= shard_bytes &&
         space(shard_).available / 2 >= shard_bytes;
}

bool LoadPolicy::loads(std::size_t record_bytes, bool precedes_removal) {
  if (is_loading_ || record_bytes == 0) return is_loading_;
  unsettled_bytes_ += record_bytes;
  // A merge commits, so before a removal more is left to Xapian's transaction.
  const bool is_much = unsettled_bytes_ >= (precedes_removal ? 8 : 1) * least_bytes_;
  const bool starts_shard = std::exchange(is_empty_, false) && (is_much || !precedes_removal);
  if (!starts_shard && !(is_much && is_worth_a_merge())) return false;
  if (!knows_format_)
    knows_format_ = glass::has_known_format(shard_) && glass::xapian_has_known_format(scratch_);
  is_loading_ = *knows_format_;
  return is_loading_;
}

}  // namespace hanwa
