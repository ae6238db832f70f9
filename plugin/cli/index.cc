// `hanwa index`: adds files to a database, and replaces what has changed.
#include <hanwa/database.h>

#include <algorithm>
#include <map>

#include "commands.h"
#include "index/database_writer.h"
#include "index/source_file.h"
#include "index/workspace.h"
#include "interruption.h"
#include "lexicon/catalog.h"
#include "output.h"
#include "progress.h"
#include "readers/input_files.h"
#include "readers/readers.h"

namespace hanwa::cli {
namespace {

/// Removes the documents with `term` that are not among the ones just `written`.
void remove_stale(ShardWriter& shard, const std::string& term, std::vector<Xapian::docid> written) {
  if (shard.is_new()) return;
  Xapian::WritableDatabase& database = shard.database();
  std::ranges::sort(written);
  for (const Xapian::docid number :
       std::vector<Xapian::docid>(database.postlist_begin(term), database.postlist_end(term))) {
    if (!std::ranges::binary_search(written, number)) database.delete_document(number);
  }
}

bool lies_under(const std::filesystem::path& file, const std::filesystem::path& input) {
  const std::filesystem::path relative = file.lexically_relative(SourceFile(input).path());
  return !relative.empty() && *relative.begin() != "..";
}

class Indexer {
 public:
  Indexer(const IndexArguments& arguments, const Options& options,
          const std::vector<std::filesystem::path>& shards, const Workspace& workspace)
      : arguments_(&arguments),
        fields_(options.fields),
        writer_(shards, workspace.folder(), options, arguments.threads),
        settings_(std::string(code_of(options.language)) + ' ' + arguments.config.encoding + ' ' +
                  (arguments.format ? std::to_string(static_cast<int>(*arguments.format)) : "") +
                  (arguments.prune ? " pruned" : "")) {
    for (const std::filesystem::path& path : shards) {
      const Xapian::Database shard(path.string());
      for (const SourceFile& file : SourceFile::all_in(shard))
        ++shard_counts_by_entry_[shard.get_metadata(file.key())];
    }
    shard_count_ = shards.size();
  }

  int run() {
    const InputFiles files =
        find_input_files(arguments_->inputs, [&](const std::string& message) { fault(message); });
    progress_.emplace(files.byte_count);
    try {
      for (const std::string& path : files.paths) add_file(path);
      if (arguments_->prune) prune();
    } catch (const Interrupted&) {
      writer_.commit();
      progress_->clear();
      report("interrupted after " + std::to_string(document_count_) +
             " documents; run the same command to finish");
      return kInterrupted;
    }
    writer_.commit();
    progress_->clear();
    const auto clause = [](std::size_t count, const char* what) {
      return count == 0 ? "" : "; " + std::to_string(count) + what;
    };
    if (is_watched() || fault_count_ + files.passed_over > 0) {
      report("indexed " + std::to_string(document_count_) + " documents" +
             clause(unchanged_count_, " files were unchanged") +
             clause(files.passed_over, " files of other formats were passed over") +
             clause(fault_count_, " faults, listed above"));
    }
    return fault_count_ == 0 ? kSuccess : kFailure;
  }

 private:
  void fault(const std::string& message) {
    if (progress_) progress_->clear();
    report(message);
    ++fault_count_;
  }

  void add_file(const std::string& path) {
    std::error_code ignored;
    if (arguments_->prune && path != "-" && !std::filesystem::exists(path, ignored)) return;
    if (path == "-" || !std::filesystem::is_regular_file(path, ignored))
      return read_file(path, nullptr);

    const SourceFile source(path);
    const std::string finished = source.finished_entry(settings_);
    if (const auto known = shard_counts_by_entry_.find(finished);
        known != shard_counts_by_entry_.end() && known->second == shard_count_) {
      ++unchanged_count_;
      bytes_done_ += file_size(source.path());
      return;
    }
    const std::size_t earlier_faults = fault_count_;
    writer_.then([source](ShardWriter& shard, const auto&) {
      shard.set_metadata(source.key(), source.unfinished_entry());
    });
    read_file(path, &source);
    if (fault_count_ > earlier_faults) return;
    // A document with its own id may have been meant to stay, when a file is used as a feed.
    writer_.then([source, finished, prunes = arguments_->prune](
                     ShardWriter& shard, const std::vector<Xapian::docid>& written) {
      remove_stale(shard, source.term(false), written);
      if (prunes) remove_stale(shard, source.term(true), written);
      shard.set_metadata(source.key(), finished);
    });
  }

  void read_file(const std::string& path, const SourceFile* source) {
    bool is_writing =
        false;  // A fault in the input ends the file, but one in the database ends all.
    try {
      TextInput input(path, arguments_->config.encoding);
      const std::string name = name_of_file(input.name());
      const auto place = [&](std::size_t line) {
        return line == 0 ? name : name + ":" + std::to_string(line);
      };
      std::pair<std::size_t, std::size_t> line_and_count;
      const auto add = [&](std::size_t line, std::string json) {
        Interruption::check();
        // The items of an array may share a line.
        line_and_count = {line, line == line_and_count.first ? line_and_count.second + 1 : 1};
        std::optional<ParsedRecord> record =
            parse(std::move(json), place(line) + (line_and_count.second > 1
                                                      ? "#" + std::to_string(line_and_count.second)
                                                      : ""));
        if (!record) return;
        std::string source_term = source != nullptr ? source->term(record->has_own_id()) : "";
        is_writing = true;
        writer_.put(std::move(*record), std::move(source_term));
        is_writing = false;
        progress_->update(bytes_done_ + input.bytes_read(), ++document_count_);
      };
      const std::optional<InputFormat> format =
          arguments_->format ? arguments_->format : format_of(path);
      read_records(input, format ? *format : guess_format(input), fields_,
                   {add, [&](std::size_t line, const std::string& message) {
                      fault(place(line) + ": " + message);
                    }});
      bytes_done_ += input.bytes_read();
    } catch (const Error& error) {
      if (is_writing) throw;
      Interruption::check();
      fault(error.what());
    }
  }

  std::optional<ParsedRecord> parse(std::string json, const std::string& place) {
    try {
      ParsedRecord record(std::move(json), place, fields_);
      for (const std::string& message : check_fields(record, fields_))
        fault(std::string(place).append(": ").append(message));
      return record;
    } catch (const Error& error) {
      fault(place + ": " + error.what());
      return std::nullopt;
    }
  }

  /// Only files under the inputs count, so that an unmounted disk elsewhere loses nothing.
  void prune() {
    writer_.then([inputs = arguments_->inputs](ShardWriter& shard, const auto&) {
      if (shard.is_new()) return;
      Xapian::WritableDatabase& database = shard.database();
      for (const SourceFile& file : SourceFile::all_in(database)) {
        const bool is_meant = std::ranges::any_of(
            inputs, [&](const std::string& input) { return lies_under(file.path(), input); });
        if (!is_meant || exists(file.path())) continue;
        database.delete_document(file.term(false));
        database.delete_document(file.term(true));
        database.set_metadata(file.key(), "");
      }
    });
  }

  const IndexArguments* arguments_;
  std::vector<Field> fields_;
  DatabaseWriter writer_;
  std::string settings_;
  std::map<std::string, std::size_t> shard_counts_by_entry_;
  std::size_t shard_count_ = 0;
  std::optional<Progress> progress_;
  std::size_t bytes_done_ = 0;
  std::size_t document_count_ = 0;
  std::size_t unchanged_count_ = 0;
  std::size_t fault_count_ = 0;
};

}  // namespace

int run_index(const IndexArguments& arguments) {
  Options options = arguments.config.resolve();
  const Workspace workspace(arguments.database);
  const auto shards = prepare_shards(workspace.database(), workspace.folder(), arguments.shards);
  const Xapian::Database first(shards[0].string());
  if (arguments.config.config.empty())
    options = arguments.config.resolve(recorded_options(first).value_or(Options{}));
  if (first.get_doccount() > 0) {
    for (const std::string& warning : dictionary_warnings(first)) report("warning: " + warning);
  }
  Interruption::watch();
  return Indexer(arguments, options, shards, workspace).run();
}

}  // namespace hanwa::cli
