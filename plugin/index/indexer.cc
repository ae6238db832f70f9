// Adds records and files to a database, and keeps it sound whatever happens to the process.
#include <hanwa/indexer.h>

#include "database/recording.h"
#include "database/source_file.h"
#include "database/xapian_errors.h"
#include "index/database_folder.h"
#include "index/database_writer.h"
#include "index/file_indexer.h"
#include "index/writer_lock.h"
#include "lexicon/dictionary.h"
#include "readers/input_files.h"

namespace hanwa {

class Indexer::Internal {
 public:
  /// `given` may be null.
  Internal(const std::filesystem::path& database, const Options* given,
           const IndexerSettings& settings)
      : path_(absolute(database)),
        lock_(database),
        on_progress_(settings.on_progress),
        converters_(settings.converters) {
    const std::vector<std::filesystem::path> shards = prepare_shards(database, settings.shards);
    const Xapian::Database first(shards[0].string());
    options_ = given != nullptr ? *given : recorded_options(first).value_or(Options{});
    options_.language = settings.language.value_or(options_.language);
    if (first.get_doccount() > 0) warnings_ = dictionary_warnings(first);
    writer_.emplace(shards, options_, given != nullptr ? record_options : join_recorded_options,
                    WriterSettings{settings.threads, settings.bulk_load});
  }

  static std::unique_ptr<Internal> open(const std::filesystem::path& database, const Options* given,
                                        const IndexerSettings& settings) {
    return with_own_errors(database, [&] {
      create_if_missing(database, settings.shards);
      return std::make_unique<Internal>(database, given, settings);
    });
  }

  const std::filesystem::path& path() const { return path_; }
  const std::vector<std::string>& warnings() const { return warnings_; }
  bool is_unwinding() const { return std::uncaught_exceptions() > earlier_exception_count_; }

  std::string add(const std::string& json) {
    ParsedRecord record(json, '#' + to_hex(hash_bytes(json)), options_.fields);
    const std::vector<std::string> faults = check_fields(record, options_.fields);
    if (!faults.empty()) throw Error(record.id() + ": " + faults[0]);
    std::string id = record.id();
    writer_->put(std::move(record), "");
    return id;
  }

  IndexReport add_files(const std::vector<std::filesystem::path>& inputs,
                        const FileSettings& settings) {
    // Files are compared with what is committed.
    if (has_changed_files_) commit();
    has_changed_files_ = true;
    return index_files(inputs, settings, {path_, &options_, &*writer_, on_progress_, converters_});
  }

  /// Shards that were built apart are not routed by id, so each is asked.
  bool remove(std::string_view id) {
    const std::string term = id_term(id);
    bool is_found = false;
    writer_->edit_shards([&](Xapian::WritableDatabase& shard) {
      if (!shard.term_exists(term)) return;
      const std::string source_term = SourceFile::term_of(shard, *shard.postlist_begin(term));
      SourceFile::forget_stamp(shard, source_term);
      has_changed_files_ |= !source_term.empty();
      shard.delete_document(term);
      is_found = true;
    });
    return is_found;
  }

  void commit() {
    writer_->commit();
    has_changed_files_ = false;
  }

 private:
  std::filesystem::path path_;
  WriterLock lock_;
  std::function<void(const IndexReport&)> on_progress_;
  std::vector<Converter> converters_;
  Options options_;
  std::vector<std::string> warnings_;
  std::optional<DatabaseWriter> writer_;
  bool has_changed_files_ = false;
  int earlier_exception_count_ = std::uncaught_exceptions();
};

Indexer::Indexer(const std::filesystem::path& database, const IndexerSettings& settings)
    : internal_(Internal::open(database, nullptr, settings)) {}

Indexer::Indexer(const std::filesystem::path& database, const Options& options,
                 const IndexerSettings& settings)
    : internal_(Internal::open(database, &options, settings)) {}

Indexer::Indexer(Indexer&& other) noexcept = default;

Indexer& Indexer::operator=(Indexer&& other) noexcept {
  const Indexer outgoing(std::move(*this));
  internal_ = std::move(other.internal_);
  return *this;
}

Indexer::~Indexer() {
  try {
    if (internal_ && !internal_->is_unwinding()) internal_->commit();
  } catch (...) {
    return;  // Only `commit` can report it.
  }
}

Indexer::Internal& Indexer::internal() const {
  if (!internal_) throw Error("the indexer is closed");
  return *internal_;
}

std::string Indexer::add(const Record& record) {
  return with_own_errors(internal().path(), [&] { return internal_->add(record.to_json()); });
}

IndexReport Indexer::add_files(const std::vector<std::filesystem::path>& inputs,
                               const FileSettings& settings) {
  return with_own_errors(internal().path(), [&] { return internal_->add_files(inputs, settings); });
}

/// An id that is a path is composed, though macOS lists the file's name decomposed.
bool Indexer::remove(std::string_view id) {
  return with_own_errors(internal().path(), [&] {
    const std::string composed = composed_name(std::string(id));
    return internal_->remove(id) || (composed != id && internal_->remove(composed));
  });
}

void Indexer::commit() {
  with_own_errors(internal().path(), [&] { internal_->commit(); });
}

void Indexer::discard() { internal_.reset(); }

std::vector<std::string> Indexer::warnings() const { return internal().warnings(); }

}  // namespace hanwa
