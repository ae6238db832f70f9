// What a database remembers of each file that it was given, to skip it or to remove its documents.
#pragma once

#include <xapian.h>

#include <filesystem>
#include <string>
#include <vector>

namespace hanwa {

/// Each shard has a metadata entry `hanwa:file:<hash>` for a file, holding a stamp, a line feed and
/// its path. The stamp is empty until the file has been indexed without fault. Each of its
/// documents has a term `XF:<hash>`, with a `#` after it if the document is named by its place in
/// the file.
class SourceFile {
 public:
  static constexpr const char* kKeyPrefix = "hanwa:file:";
  static constexpr const char* kTermPrefix = "XF:";

  explicit SourceFile(const std::filesystem::path& path);

  const std::filesystem::path& path() const { return path_; }
  std::string key() const { return kKeyPrefix + hash_; }
  std::string term(bool has_own_id) const { return kTermPrefix + hash_ + (has_own_id ? "" : "#"); }

  /// `settings` are the arguments that change how it is read.
  std::string finished_entry(const std::string& settings) const;
  std::string unfinished_entry() const { return '\n' + path_.string(); }

  static std::vector<SourceFile> all_in(const Xapian::Database& shard);

  /// The term that ties a document to its file, or "".
  static std::string term_of(const Xapian::Database& shard, Xapian::docid document);

  /// Makes the next run read the file of `term` again.
  static void forget_stamp(Xapian::WritableDatabase& shard, const std::string& term);

 private:
  std::filesystem::path path_;
  std::string hash_;
};

}  // namespace hanwa
