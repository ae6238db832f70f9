// Finds and removes the documents that their files no longer have.
#pragma once

#include <map>
#include <string>
#include <unordered_set>

#include "database/live_database.h"
#include "database/source_file.h"
#include "index/database_writer.h"

namespace hanwa {

/// The hashes of id terms.
using IdHashes = std::unordered_set<std::uint64_t>;

class StaleDocuments {
 public:
  /// Adds the committed documents with `source_term` whose ids are not among those `seen`.
  void find(LiveDatabase& database, const std::string& source_term, const IdHashes& seen);

  /// A document belongs to the last file that had its id, but one of the other `files` may still
  /// have it too. Indexes it again from there, and calls `on_record` for each record that it reads.
  void rescue(const KnownFiles& files, std::span<const Field> fields, DatabaseWriter& writer,
              const std::function<void()>& on_record) const;

  /// Removes those that no other file has replaced since.
  void remove(DatabaseWriter& writer) const;

 private:
  std::map<std::string, std::string> source_terms_by_id_term_;
  bool has_own_ids_ = false;
};

}  // namespace hanwa
