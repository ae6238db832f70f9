// `hanwa reindex`: builds a database again from its stored records, and swaps the result in.
#include <hanwa/database.h>

#include <algorithm>
#include <map>

#include "commands.h"
#include "index/database_writer.h"
#include "index/source_file.h"
#include "index/workspace.h"
#include "interruption.h"
#include "output.h"
#include "progress.h"

namespace hanwa::cli {
namespace {

/// A record without text in the new fields stops the work, as going on would lose it. False if some
/// value does not suit its field; that stays stored.
bool copy_documents(const Xapian::Database& old, std::span<const Field> fields,
                    DatabaseWriter& writer) {
  Progress progress(old.get_doccount());
  std::size_t count = 0;
  bool all_values_fit = true;
  for (auto number = old.postlist_begin(""); number != old.postlist_end(""); ++number) {
    Interruption::check();
    ParsedRecord record = ParsedRecord::from_stored(old.get_document(*number).get_data());
    try {
      for (const std::string& message : check_fields(record, fields)) {
        progress.clear();
        report(record.id() + ": " + message);
        all_values_fit = false;
      }
    } catch (const Error& error) {
      throw Error(record.id() + ": " + error.what() + "; the database is unchanged");
    }
    writer.put(std::move(record), SourceFile::term_of(old, *number));
    ++count;
    progress.update(count, count);
  }
  return all_values_fit;
}

/// A file counts as finished only if it is in every old shard.
void copy_file_entries(const std::vector<Xapian::WritableDatabase>& old_shards,
                       DatabaseWriter& writer) {
  std::map<std::string, std::string> entries;
  for (const Xapian::Database& shard : old_shards) {
    for (const SourceFile& file : SourceFile::all_in(shard)) {
      const std::string entry = shard.get_metadata(file.key());
      const bool is_agreed = std::ranges::all_of(old_shards, [&](const Xapian::Database& other) {
        return other.get_metadata(file.key()) == entry;
      });
      entries[file.key()] = is_agreed ? entry : file.unfinished_entry();
    }
  }
  writer.then([entries](ShardWriter& shard, const auto&) {
    for (const auto& [key, entry] : entries) shard.set_metadata(key, entry);
  });
}

}  // namespace

int run_reindex(const ReindexArguments& arguments) {
  const Options options = arguments.config.resolve(
      recorded_options(open_database(arguments.database)).value_or(Options{}));
  const Workspace workspace(arguments.database);
  if (!is_directory(workspace.database())) {
    throw DatabaseError(
        arguments.database +
        ": this stub file lists databases that are kept elsewhere; reindex each of them");
  }
  // Opened for writing, so that no other program changes them meanwhile.
  std::vector<Xapian::WritableDatabase> old_shards;
  Xapian::Database old;
  for (const std::filesystem::path& path :
       prepare_shards(workspace.database(), workspace.folder(), 0)) {
    old.add_database(old_shards.emplace_back(path.string(), Xapian::DB_OPEN));
  }

  Interruption::watch();
  const std::filesystem::path fresh = workspace.folder() / "reindexed";
  const auto shard_count =
      arguments.shards != 0 ? arguments.shards : static_cast<unsigned>(old_shards.size());
  int status = kSuccess;
  try {
    DatabaseWriter writer(prepare_shards(fresh, workspace.folder(), shard_count),
                          workspace.folder(), options, arguments.threads);
    if (!copy_documents(old, options.fields, writer)) status = kFailure;
    copy_file_entries(old_shards, writer);
    writer.commit();
  } catch (const Interrupted&) {
    report("interrupted; the database is unchanged");
    return kInterrupted;
  }
  replace_folder(fresh, workspace.database());
  if (is_watched()) report("reindexed " + std::to_string(old.get_doccount()) + " documents");
  return status;
}

}  // namespace hanwa::cli
