// `hanwa index`, `reindex` and `delete`: an `Indexer`, with progress and messages.
#include <hanwa/database.h>
#include <hanwa/indexer.h>

#include <algorithm>
#include <set>

#include "commands.h"
#include "counted.h"
#include "interruption.h"
#include "output.h"
#include "progress.h"
#include "text/fields.h"
#include "whole_config.h"

namespace hanwa::cli {
namespace {

/// Prints faults as they come, shows the progress, and ends the work at Ctrl-C.
class Watcher {
 public:
  template <class Arguments>
  IndexerSettings settings_for(const Arguments& arguments) {
    return {.threads = arguments.threads,
            .shards = arguments.shards,
            .language = arguments.config.language,
            .on_progress = [this](const IndexReport& so_far) { show(so_far); },
            .bulk_load = !arguments.no_bulk_load};
  }

  std::size_t document_count() const { return document_count_; }
  void clear() { progress_.clear(); }

 private:
  void show(const IndexReport& so_far) {
    for (; printed_fault_count_ < so_far.faults.size(); ++printed_fault_count_) {
      progress_.clear();
      report(so_far.faults[printed_fault_count_]);
    }
    document_count_ = so_far.document_count;
    progress_.update(so_far.share_done, document_count_);
    Interruption::check();
  }

  Progress progress_;
  std::size_t printed_fault_count_ = 0;
  std::size_t document_count_ = 0;
};

std::optional<config::WholeConfig> named_config(const ConfigArguments& arguments) {
  if (arguments.config.empty()) return std::nullopt;
  return config::load_whole_config(arguments.config, arguments.encoding);
}

/// As `.jpg (12), .doc (3)`, the commonest first.
std::string list_passed_over(const IndexReport& done) {
  constexpr std::size_t kMostKinds = 20;
  std::vector<std::pair<std::string, std::size_t>> counts(done.passed_over.begin(),
                                                          done.passed_over.end());
  std::ranges::stable_sort(counts,
                           [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<std::string> items;
  std::size_t other_count = 0;
  for (const auto& [kind, count] : counts) {
    if (items.size() < kMostKinds) {
      items.push_back(kind + " (" + std::to_string(count) + ')');
    } else {
      other_count += count;
    }
  }
  if (other_count > 0) items.push_back("others (" + std::to_string(other_count) + ')');
  return join(items, ", ");
}

void summarise(const IndexReport& done) {
  const auto clause = [](std::size_t count, const char* noun, const char* rest) {
    return count == 0 ? "" : "; " + counted(count, noun) + rest;
  };
  if (!is_watched() && done.faults.empty() && done.passed_over.empty()) return;
  report("indexed " + counted(done.document_count, "document") +
         clause(done.unchanged_file_count, "file", " unchanged") +
         clause(done.passed_over_file_count, "file", " passed over") +
         clause(done.faults.size(), "fault", ", listed above"));
  if (!done.passed_over.empty()) report("passed over: " + list_passed_over(done));
}

}  // namespace

int run_index(const IndexArguments& arguments) {
  const std::optional<config::WholeConfig> given = named_config(arguments.config);
  Watcher watcher;
  IndexerSettings settings = watcher.settings_for(arguments);
  if (given) settings.converters = given->converters;
  Interruption::watch();
  Indexer indexer = given ? Indexer(arguments.database, given->options, settings)
                          : Indexer(arguments.database, settings);
  warn(indexer.warnings());
  try {
    const IndexReport done =
        indexer.add_files({arguments.inputs.begin(), arguments.inputs.end()},
                          {arguments.format, arguments.config.encoding, arguments.prune});
    indexer.commit();
    watcher.clear();
    summarise(done);
    return done.faults.empty() ? kSuccess : kFailure;
  } catch (const Interrupted&) {
    indexer.commit();
    watcher.clear();
    report("interrupted after " + counted(watcher.document_count(), "document") +
           "; run the same command to finish");
    return kInterrupted;
  }
}

int run_reindex(const ReindexArguments& arguments) {
  const std::optional<Options> options =
      arguments.config.config.empty() ? std::nullopt : std::optional(arguments.config.resolve());
  Watcher watcher;
  Interruption::watch();
  try {
    const IndexReport done =
        Indexer::reindex(arguments.database, options, watcher.settings_for(arguments));
    watcher.clear();
    if (is_watched()) report("reindexed " + counted(done.document_count, "document"));
    return done.faults.empty() ? kSuccess : kFailure;
  } catch (const Interrupted&) {
    watcher.clear();
    report("interrupted; the database is unchanged");
    return kInterrupted;
  }
}

int run_delete(const DeleteArguments& arguments) {
  open_database(arguments.database);  // An indexer would make one.
  Indexer indexer(arguments.database, {.threads = 1});
  int status = kSuccess;
  for (const std::string& id : std::set(arguments.ids.begin(), arguments.ids.end())) {
    if (indexer.remove(id)) continue;
    report("no document has the id \"" + id + '"');
    status = kFailure;
  }
  indexer.commit();
  return status;
}

}  // namespace hanwa::cli
