// What a database remembers of each file that it was given, to skip it or to remove its documents.
#pragma once

#include <xapian.h>

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace hanwa {

/// Each shard has a metadata entry `hanwa:file:<hash>` for a file, holding a stamp, a line feed and
/// its path. Until the file has been indexed without fault, the stamp is empty or partial. Each of
/// its documents has a term `XF:<hash>`, with a `#` after it if the document is named by its place
/// in the file.
class SourceFile {
 public:
  static constexpr const char* kKeyPrefix = "hanwa:file:";
  static constexpr const char* kTermPrefix = "XF:";

  /// The arguments that change how a file is read.
  struct Settings {
    std::string language;
    std::string encoding;
    std::optional<int> format;
    bool is_pruned = false;  ///< no document is left that the file no longer has
  };

  explicit SourceFile(const std::filesystem::path& path);

  /// Absolute.
  const std::filesystem::path& path() const { return path_; }
  std::string key() const { return kKeyPrefix + hash_; }
  std::string term(bool has_own_id) const { return kTermPrefix + hash_ + (has_own_id ? "" : "#"); }

  /// The file's size and time, as they are now.
  std::string state() const;

  std::string finished_entry(const std::string& state, const Settings& settings) const;
  std::string unfinished_entry() const { return '\n' + path_.string(); }

  /// Says that the first `record_count` records are in, of a file whose entry will be `finished`.
  static std::string partial_entry(const std::string& finished, std::size_t record_count);

  /// That count, or 0 if `entry` is no partial entry on the way to `finished`.
  static std::size_t records_done(const std::string& entry, const std::string& finished);

  /// Empty settings for an unfinished entry.
  static Settings settings_in(const std::string& entry);

  /// The term that ties a document to its file, or "".
  static std::string term_of(const Xapian::Database& database, Xapian::docid document);

  /// The key of the file that `term` stands for.
  static std::string key_of(const std::string& term);

  /// Makes the next run read the file of `term` again.
  static void forget_stamp(Xapian::WritableDatabase& shard, const std::string& term);

 private:
  std::filesystem::path path_;
  std::string hash_;
};

struct KnownFile {
  SourceFile source;
  std::string entry;  ///< a finished one only if every shard has it
};

/// By their keys.
using KnownFiles = std::map<std::string, KnownFile>;
KnownFiles files_known_to(const std::filesystem::path& database);

/// The first of a document's terms that starts with `prefix`, or "".
std::string term_with_prefix(const Xapian::Database& database, Xapian::docid document,
                             const std::string& prefix);

}  // namespace hanwa
