// Builds a database again from its stored records, and swaps the result in.
#include <hanwa/indexer.h>

#include "database/metadata_keys.h"
#include "database/recording.h"
#include "database/source_file.h"
#include "database/stub_file.h"
#include "database/xapian_errors.h"
#include "index/database_folder.h"
#include "index/database_writer.h"
#include "index/publishing.h"
#include "index/work_folder.h"
#include "index/writer_lock.h"

namespace hanwa {
namespace {

namespace fs = std::filesystem;

class Rebuilder {
 public:
  Rebuilder(fs::path path, const std::optional<Options>& options, const IndexerSettings& settings)
      : path_(std::move(path)),
        settings_(&settings),
        old_(open_database(path_.string())),
        options_(options ? *options : recorded_options(old_).value_or(Options{})) {
    options_.language = settings.language.value_or(options_.language);
  }

  IndexReport build(const fs::path& fresh, unsigned shard_count) {
    create_if_missing(fresh, shard_count);
    DatabaseWriter writer(prepare_shards(fresh, 0), options_, record_options,
                          {settings_->threads, settings_->bulk_load});
    copy_documents(writer);
    copy_metadata(writer);
    copy_spellings_and_synonyms(writer);
    writer.commit();
    return std::move(report_);
  }

 private:
  /// A record without text in the new fields stops the work, as going on would lose it. A value
  /// that does not suit its field stays stored.
  void copy_documents(DatabaseWriter& writer) {
    for (auto number = old_.postlist_begin(""); number != old_.postlist_end(""); ++number) {
      ParsedRecord record = ParsedRecord::from_stored(old_.get_document(*number).get_data());
      try {
        for (const std::string& message : check_fields(record, options_.fields))
          report_.faults.push_back(record.id() + ": " + message + "; it is indexed without it");
      } catch (const Error& error) {
        throw Error(record.id() + ": " + error.what() + "; the database is unchanged");
      }
      writer.put(std::move(record), SourceFile::term_of(old_, *number));
      report_.share_done = static_cast<double>(++report_.document_count) / old_.get_doccount();
      if (settings_->on_progress) settings_->on_progress(report_);
    }
  }

  /// Other programs' entries too. The writer has recorded the configuration anew.
  void copy_metadata(DatabaseWriter& writer) const {
    for (auto key = old_.metadata_keys_begin(); key != old_.metadata_keys_end(); ++key) {
      if (!is_recorded_options_key(*key) && !(*key).starts_with(SourceFile::kKeyPrefix))
        writer.set_metadata(*key, old_.get_metadata(*key));
    }
    for (const auto& [key, file] : files_known_to(path_)) writer.set_metadata(key, file.entry);
  }

  /// Xapian's own, which a program may have added. It looks for them in every shard.
  void copy_spellings_and_synonyms(DatabaseWriter& writer) const {
    if (old_.spellings_begin() == old_.spellings_end() &&
        old_.synonym_keys_begin() == old_.synonym_keys_end())
      return;
    bool is_first = true;
    writer.edit_shards([&](Xapian::WritableDatabase& shard) {
      if (!std::exchange(is_first, false)) return;
      for (auto word = old_.spellings_begin(); word != old_.spellings_end(); ++word)
        shard.add_spelling(*word, word.get_termfreq());
      for (auto key = old_.synonym_keys_begin(); key != old_.synonym_keys_end(); ++key) {
        for (auto word = old_.synonyms_begin(*key); word != old_.synonyms_end(*key); ++word)
          shard.add_synonym(*key, *word);
      }
    });
  }

  fs::path path_;
  const IndexerSettings* settings_;
  Xapian::Database old_;
  Options options_;
  IndexReport report_;
};

IndexReport reindex_folder(const fs::path& folder, const std::optional<Options>& options,
                           const IndexerSettings& settings) {
  // Opened for writing, so that no other program changes them meanwhile.
  std::vector<Xapian::WritableDatabase> old_shards;
  for (const fs::path& shard : prepare_shards(folder, 0))
    old_shards.push_back(open_for_writing(shard));
  const WorkFolder work(folder, "reindex");
  const unsigned shard_count =
      settings.shards != 0 ? settings.shards : static_cast<unsigned>(old_shards.size());
  IndexReport report = Rebuilder(folder, options, settings).build(work.path() / "new", shard_count);
  publish(work.path() / "new", folder);
  return report;
}

IndexReport reindex_single_file(const fs::path& file, const std::optional<Options>& options,
                                const IndexerSettings& settings) {
  if (settings.shards > 1) throw DatabaseError(file.string() + ": a single file has no shards");
  const WorkFolder work(file.parent_path(), "reindex-" + file.filename().string());
  const fs::path fresh = work.path() / "new";
  const fs::path single = work.path() / "single";
  IndexReport report = Rebuilder(file, options, settings).build(fresh, 1);
  Xapian::Database(fresh.string()).compact(single.string(), Xapian::DBCOMPACT_SINGLE_FILE);
  copy_access(file, single);
  fs::rename(single, file);
  return report;
}

}  // namespace

IndexReport Indexer::reindex(const fs::path& database, const std::optional<Options>& options,
                             const IndexerSettings& settings) {
  return with_own_errors(database, [&] {
    open_database(database.string());
    const WriterLock lock(database);
    if (is_directory(database)) return reindex_folder(canonical(database), options, settings);
    if (is_single_file(database))
      return reindex_single_file(canonical(database), options, settings);
    throw DatabaseError(
        database.string() +
        ": this stub file lists databases that are kept elsewhere; reindex each of them");
  });
}

}  // namespace hanwa
