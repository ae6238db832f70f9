// Adds records and files to a database, and keeps it sound whatever happens to the process.
#pragma once

#include <hanwa/converters.h>
#include <hanwa/options.h>
#include <hanwa/record.h>

#include <cstddef>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// What `add_files` or `reindex` has done.
struct IndexReport {
  std::size_t document_count = 0;
  std::size_t unchanged_file_count = 0;
  std::size_t passed_over_file_count = 0;  ///< in folders, of formats that are not read
  double share_done = 0;                   ///< from 0 to 1; 0 where it cannot be known
  std::vector<std::string> faults;         ///< each with its file and line, or its id
  /// Those files by their extensions, the parts of documents that had nothing to read, and fields
  /// that hold a record's longest text but are not searched.
  std::map<std::string, std::size_t> passed_over;
};

/// How an indexer works. What it indexes is for `Options` to say.
struct IndexerSettings {
  unsigned threads = 0;  ///< 0 for one for each core
  unsigned shards = 0;   ///< 0 for as many as the database has, or one
  /// Overrides `Options::language`. It is recorded only along with a configuration.
  std::optional<Language> language;
  /// Called after each document or fault of `add_files` and `reindex`, and while a file is slow to
  /// read. Throw from it to stop them.
  std::function<void(const IndexReport&)> on_progress;
  /// False leaves all writing to Xapian, where large amounts would go through hanwa's own loader.
  bool bulk_load = true;
  /// For the files of `add_files`. `load_converters` gives those of a configuration.
  std::vector<Converter> converters;
};

/// How files are read.
struct FileSettings {
  std::string format;    ///< such as `jsonl` or `csv`; if empty, by the extension or the content
  std::string encoding;  ///< of files that are not UTF-8; detected if empty
  bool prune = false;    ///< also remove the documents that are no longer in the inputs
};

/// The one writer of a database, for one thread at a time. It throws only `Error` and its kinds.
///
/// Large amounts are committed along the way. The rest is committed by `commit`, or when the
/// indexer goes out of scope other than by an exception; only `commit` can report a failure.
class HANWA_API Indexer {
 public:
  /// Opens the database with the configuration that it records, or makes it with the default one.
  explicit Indexer(const std::filesystem::path& database, const IndexerSettings& settings = {});

  /// Also records `options`. Throws `DatabaseError` if they would give the database's documents
  /// other terms: `reindex` makes such a change.
  Indexer(const std::filesystem::path& database, const Options& options,
          const IndexerSettings& settings = {});

  Indexer(Indexer&& other) noexcept;
  Indexer& operator=(Indexer&& other) noexcept;
  ~Indexer();

  /// Adds `record`, in place of any with its id, and returns the id. A record without one is named
  /// by its content. Throws `Error`, and adds nothing, if a field cannot take its value.
  std::string add(const Record& record);

  /// Adds files, folders, or "-" for standard input, and skips the files that are unchanged. What
  /// cannot be read is listed in the report, and the rest is indexed.
  [[nodiscard]] IndexReport add_files(const std::vector<std::filesystem::path>& inputs,
                                      const FileSettings& settings = {});

  /// False if no document has the id.
  bool remove(std::string_view id);

  /// Makes all changes lasting, and shows them to searchers.
  void commit();

  /// Drops what is not committed, and lets go of the database. Later calls throw `Error`.
  void discard();

  /// See `dictionary_warnings`.
  std::vector<std::string> warnings() const;

  /// Builds a database again from its stored records and swaps the result in, so that searches go
  /// on. If it throws, the database is unchanged.
  static IndexReport reindex(const std::filesystem::path& database,
                             const std::optional<Options>& options = {},
                             const IndexerSettings& settings = {});

 private:
  class HANWA_LOCAL Internal;
  HANWA_LOCAL Internal& internal() const;

  std::unique_ptr<Internal> internal_;
};

}  // namespace hanwa
