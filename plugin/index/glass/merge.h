// Merges databases into one, as a stream.
#pragma once

#include <span>

#include "index/glass/document_set.h"
#include "index/glass/postlist_writer.h"

namespace hanwa::glass {

/// Ids here are those of the result.
struct MergeOptions {
  /// Documents to leave out. Their ids stay unused.
  DocumentSet dropped;

  /// Unless this is empty, a term that starts with it names a document, and replaces all earlier
  /// documents that have the term, even if its own is dropped.
  std::string id_prefix;
  /// The documents up to this id replace none.
  DocumentId last_settled_id = 0;

  /// Set after that of the sources. An empty value removes the entry.
  Metadata metadata;

  /// More sources are merged in several rounds. Each takes up to three open files and a few blocks.
  std::size_t most_sources = 64;
  /// Whether each source but the first is removed once it is merged, to make room on the disk.
  bool removes_runs = false;
  bool uses_two_threads = false;
};

/// `sources` are runs, or databases of Xapian's that nothing writes to meanwhile.
/// The ids of each follow the last id of the one before, and the last one's metadata
/// wins. At most one may have spellings, and one synonyms.
///
/// Throws `DatabaseError`, and may then leave files in and beside the target's folder.
void merge(std::span<const std::filesystem::path> sources, const Target& target,
           MergeOptions options = {});

/// True if a merge with this `id_prefix` would replace a document of `folder` by another of it.
bool has_repeated_ids(const std::filesystem::path& folder, std::string_view id_prefix);

}  // namespace hanwa::glass
