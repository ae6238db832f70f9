// Finds and removes the documents that their files no longer have.
#include "index/stale_documents.h"

#include "index/file_records.h"
#include "lexicon/dictionary.h"
#include "readers/document_formats.h"

namespace hanwa {
namespace {

bool may_hold_ids(const std::filesystem::path& path, const SourceFile::Settings& settings) {
  const std::optional<InputFormat> format =
      settings.format ? static_cast<InputFormat>(*settings.format) : format_of_file(path, {});
  std::error_code ignored;
  return format != InputFormat::text && format != InputFormat::html &&
         format != InputFormat::hocr && !(format && is_document_format(*format)) &&
         is_regular_file(path, ignored);
}

}  // namespace

void StaleDocuments::find(LiveDatabase& database, const std::string& source_term,
                          const IdHashes& seen) {
  database.read([&](const Xapian::Database& snapshot) {
    for (auto number = snapshot.postlist_begin(source_term);
         number != snapshot.postlist_end(source_term); ++number) {
      const std::string id = term_with_prefix(snapshot, *number, id_term(""));
      if (id.empty() || seen.contains(hash_bytes(id))) continue;
      source_terms_by_id_term_[id] = source_term;
      has_own_ids_ |= !source_term.ends_with('#');
    }
  });
}

void StaleDocuments::rescue(const KnownFiles& files, std::span<const Field> fields,
                            DatabaseWriter& writer, const std::function<void()>& on_record) const {
  if (!has_own_ids_) return;
  for (const auto& [key, file] : files) {
    const SourceFile::Settings settings = SourceFile::settings_in(file.entry);
    if (!may_hold_ids(file.source.path(), settings)) continue;
    const std::string source_term = file.source.term(true);
    const auto add = [&](FileRecord item) {
      if (item.record.has_own_id() && source_terms_by_id_term_.contains(id_term(item.record.id())))
        writer.put(std::move(item.record), source_term);
      on_record();
    };
    // A file's faults are reported whenever it is indexed itself.
    read_file_records(file.source.path().string(), settings, fields, {add, [](const auto&) {}});
  }
}

void StaleDocuments::remove(DatabaseWriter& writer) const {
  if (source_terms_by_id_term_.empty()) return;
  writer.edit_shards([&](Xapian::WritableDatabase& shard) {
    for (const auto& [id, source_term] : source_terms_by_id_term_) {
      const Xapian::PostingIterator number = shard.postlist_begin(id);
      if (number != shard.postlist_end(id) && SourceFile::term_of(shard, *number) == source_term)
        shard.delete_document(*number);
    }
  });
}

}  // namespace hanwa
