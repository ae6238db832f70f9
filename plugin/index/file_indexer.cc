// Brings a database up to date with files: adds what is new or changed, and removes what is stale.
#include "index/file_indexer.h"

#include "index/file_records.h"
#include "index/gone_files.h"
#include "index/place_ids.h"
#include "index/stale_documents.h"
#include "lexicon/catalog.h"
#include "lexicon/dictionary.h"
#include "readers/document_formats.h"
#include "readers/format_names.h"
#include "readers/input_files.h"
#include "text/nearest.h"

namespace hanwa {
namespace {

std::optional<int> format_numbered(const std::string& name) {
  if (name.empty()) return std::nullopt;
  std::vector<std::string> names;
  for (const auto& [known, format] : kInputFormatNames) {
    if (known == name) return static_cast<int>(format);
    names.emplace_back(known);
  }
  throw Error(unknown_name_message("format", name, names));
}

/// How far a file has been read, so that a rerun can go on from there.
struct Bookmark {
  std::string finished_entry;
  std::size_t done_count = 0;  ///< of the records that an earlier run has committed
  std::size_t read_count = 0;
  std::size_t unmarked_bytes = 0;
};

class FileIndexer {
 public:
  FileIndexer(const FileSettings& settings, const IndexTarget& target)
      : target_(&target),
        settings_{std::string(code_of(target.options->language)), settings.encoding,
                  format_numbered(settings.format), settings.prune},
        database_(target.path),
        known_(files_known_to(target.path)),
        place_ids_(database_, known_) {}

  IndexReport run(const std::vector<std::filesystem::path>& inputs) {
    const auto refuse = [&](const std::string& message) { fault(message); };
    const InputFiles files = find_input_files(
        inputs, target_->path, [&](const auto& path) { return is_read(path); }, refuse);
    total_bytes_ = files.byte_count;
    note_passed_over(files);
    for (const std::filesystem::path& folder : files.folders) remember_folder(folder);
    for (const std::string& path : files.paths) add_input(path);
    if (settings_.is_pruned) {
      const auto lookup = [&](const std::string& key) { return metadata(key); };
      prune(deleted_files(inputs, known_, lookup, refuse));
    }
    report_.share_done = 1;
    return std::move(report_);
  }

 private:
  void show_progress() const {
    if (target_->on_progress) target_->on_progress(report_);
  }

  void fault(const std::string& message) {
    show_progress();  // A signal that is meant to stop the work also makes a read fail.
    report_.faults.push_back(message);
    show_progress();
  }

  /// Whether a file in a folder is read. A named format of text does not apply to documents there,
  /// nor the other way round.
  bool is_read(const std::filesystem::path& path) const {
    if (!settings_.format) return format_of_file(path, target_->converters).has_value();
    const std::optional<InputFormat> format = format_of_file(path, {});
    const bool wants_documents = is_document_format(static_cast<InputFormat>(*settings_.format));
    return format ? is_document_format(*format) == wants_documents
                  : wants_documents && !path.has_extension();
  }

  void note_passed_over(const InputFiles& files) {
    report_.passed_over = files.passed_over;
    report_.passed_over_file_count = files.passed_over_count;
    if (settings_.is_pruned && !known_.empty()) return;  // The folder may have been emptied.
    for (const std::string& folder : files.unread_folders)
      fault(folder +
            ": no file in the folder has a known format; see \"converters\" in the manual");
  }

  /// Those of a document name its format, since 0.1.0 may have read the same file as plain text.
  SourceFile::Settings settings_for(const std::string& path) const {
    SourceFile::Settings settings = settings_;
    const std::optional<InputFormat> format = format_of_file(path, target_->converters);
    if (!settings.format && format && is_document_format(*format))
      settings.format = static_cast<int>(*format);
    return settings;
  }

  std::string metadata(const std::string& key) {
    std::string value;
    database_.read([&](const Xapian::Database& database) { value = database.get_metadata(key); });
    return value;
  }

  void remember_folder(const std::filesystem::path& folder) {
    if (std::error_code ignored; is_empty(folder, ignored)) return;
    const auto [key, value] = folder_entry(folder);
    if (metadata(key) != value) target_->writer->set_metadata(key, value);
  }

  void count_document(std::size_t bytes_read) {
    ++report_.document_count;
    const auto done = static_cast<double>(done_bytes_ + bytes_read);
    const auto total = static_cast<double>(total_bytes_);
    report_.share_done = done < total ? done / total : 0;  // A stream's size is not known.
    show_progress();
  }

  /// Only a stretch without faults is marked, as records that were left out may yet come in.
  void put_in_file(ParsedRecord record, const SourceFile& source, Bookmark& bookmark,
                   bool is_faultless) {
    constexpr std::size_t kBytesBetweenMarks = 64 << 10;
    if (++bookmark.read_count <= bookmark.done_count) return;
    bookmark.unmarked_bytes += record.json().size();
    std::string source_term = source.term(record.has_own_id());
    target_->writer->put(std::move(record), std::move(source_term));
    if (!is_faultless || bookmark.unmarked_bytes < kBytesBetweenMarks) return;
    bookmark.unmarked_bytes = 0;
    target_->writer->set_metadata(
        source.key(), SourceFile::partial_entry(bookmark.finished_entry, bookmark.read_count));
  }

  /// Notes the ids in `seen`, unless that is null. False if some record could not be read.
  bool add_records(const std::string& path, const SourceFile* source, IdHashes* seen,
                   Bookmark bookmark = {}) {
    const std::size_t earlier_fault_count = report_.faults.size();
    const auto add = [&](FileRecord item) {
      ParsedRecord& record = item.record;
      for (const std::string& message : item.value_faults)
        fault(*item.file_name + item.place + ": " + message +
              "; the document is indexed without it");
      if (const auto name = record.unnamed_main_field(target_->options->fields))
        ++report_.passed_over["the field \"" + *name + "\", which the configuration does not name"];
      if (!record.has_own_id())
        record.set_id(place_ids_.id_for(record, source, *item.file_name, item.place));
      if (seen != nullptr) seen->insert(hash_bytes(id_term(record.id())));
      if (source == nullptr) {
        target_->writer->put(std::move(record), "");
      } else {
        put_in_file(std::move(record), *source, bookmark,
                    report_.faults.size() == earlier_fault_count);
      }
      count_document(item.bytes_read);
    };
    bool is_whole = true;
    const auto fail = [&](const std::string& message) {
      is_whole = false;
      fault(message);
    };
    const auto pass_over = [&](const std::string& kind) { ++report_.passed_over[kind]; };
    read_file_records(path, settings_, target_->options->fields,
                      {add, fail, pass_over, [&] { show_progress(); }}, target_->converters);
    return is_whole;
  }

  void add_input(const std::string& path) {
    if (std::error_code ignored; path != "-" && std::filesystem::is_regular_file(path, ignored)) {
      add_file(path);
      done_bytes_ += std::filesystem::file_size(path, ignored);
      return;
    }
    const bool is_to_be_pruned =
        settings_.is_pruned && is_gone(path) && known_.contains(SourceFile(path).key());
    if (!is_to_be_pruned) add_records(path, nullptr, nullptr);
  }

  void add_file(const std::string& path) {
    const SourceFile source(path);
    const std::string state = source.state();
    SourceFile::Settings settings = settings_for(path);
    const auto entry = [&](bool is_pruned) {
      settings.is_pruned = is_pruned;
      return source.finished_entry(state, settings);
    };
    const auto known = known_.find(source.key());
    const bool is_known = known != known_.end();
    if (is_known &&
        (known->second.entry == entry(true) || known->second.entry == entry(settings_.is_pruned))) {
      ++report_.unchanged_file_count;
      return;
    }

    const std::size_t earlier_fault_count = report_.faults.size();
    Bookmark bookmark{entry(false)};
    if (is_known) bookmark.done_count = SourceFile::records_done(known->second.entry, entry(false));
    if (bookmark.done_count == 0)
      target_->writer->set_metadata(source.key(), source.unfinished_entry());
    IdHashes seen;
    if (!add_records(path, &source, is_known ? &seen : nullptr, std::move(bookmark))) {
      if (is_known && settings_.is_pruned)
        fault(path + ": nothing is pruned from this file until all of its records can be read");
      return;
    }
    if (is_known) {
      StaleDocuments unnamed;
      unnamed.find(database_, source.term(false), seen);
      unnamed.remove(*target_->writer);
    }
    // A document with its own id may have been meant to stay, when a file is used as a feed.
    const bool prunes = is_known && settings_.is_pruned;
    if (prunes) to_prune_.find(database_, source.term(true), seen);
    if (report_.faults.size() > earlier_fault_count) return;
    target_->writer->set_metadata(source.key(), entry(!is_known));
    if (prunes) entries_after_pruning_[source.key()] = entry(true);
  }

  /// It comes last, as any file may hold a record that another has lost.
  void prune(const std::vector<SourceFile>& deleted) {
    for (const SourceFile& file : deleted) {
      for (const bool has_own_id : {false, true})
        to_prune_.find(database_, file.term(has_own_id), {});
      entries_after_pruning_[file.key()] = "";
    }
    to_prune_.rescue(known_, target_->options->fields, *target_->writer, [&] { show_progress(); });
    to_prune_.remove(*target_->writer);
    for (const auto& [key, entry] : entries_after_pruning_)
      target_->writer->set_metadata(key, entry);
  }

  const IndexTarget* target_;
  SourceFile::Settings settings_;
  LiveDatabase database_;
  KnownFiles known_;
  PlaceIds place_ids_;
  StaleDocuments to_prune_;
  std::map<std::string, std::string> entries_after_pruning_;
  IndexReport report_;
  std::size_t total_bytes_ = 0;
  std::size_t done_bytes_ = 0;
};

}  // namespace

IndexReport index_files(const std::vector<std::filesystem::path>& inputs,
                        const FileSettings& settings, const IndexTarget& target) {
  return FileIndexer(settings, target).run(inputs);
}

}  // namespace hanwa
