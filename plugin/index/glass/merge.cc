// Merges databases into one, as a stream.
#include "index/glass/merge.h"

#include <functional>
#include <future>
#include <limits>
#include <utility>

#include "index/glass/postlist_reader.h"
#include "index/glass/source_cursors.h"

namespace hanwa::glass {
namespace {

using Sources = std::span<const Source>;

std::vector<Source> open_sources(std::span<const std::filesystem::path> folders) {
  std::vector<Source> sources;
  std::uint64_t id_count = 0;
  for (const std::filesystem::path& folder : folders) {
    sources.push_back({folder, read_version(folder), static_cast<DocumentId>(id_count)});
    id_count += sources.back().version.statistics.last_id;
    if (id_count > std::numeric_limits<DocumentId>::max()) {
      throw DatabaseError(folders[0].string() +
                          ": Xapian's document numbers have run out; reindex it, with more shards");
    }
  }
  return sources;
}

/// The result can then take over the table's room, on the disk and in the page cache.
void remove_if_spent(const Source& source, Table table) {
  if (source.is_spent) remove(table_path(source.folder, table));
}

void drop_replaced(Sources sources, MergeOptions& options) {
  if (options.id_prefix.empty()) return;
  std::string prefix;
  assign_escaped(prefix, options.id_prefix);
  SourceCursors lists(sources, Table::postlist, prefix, [&](std::string_view key) {
    return key.starts_with(prefix) ? key : std::string_view();
  });
  std::vector<DocumentId> earlier;
  while (lists.next_group()) {
    earlier.clear();
    lists.for_each_member([&](TableCursor& cursor, DocumentId offset) {
      read_list(cursor, [&](DocumentId id, std::uint32_t /*wdf*/) {
        if (id + offset > options.last_settled_id) {
          for (const DocumentId replaced : earlier) options.dropped.insert(replaced);
          earlier.clear();
        }
        earlier.push_back(id + offset);
      });
    });
  }
}

void merge_metadata(Sources sources, const Metadata& changes, PostlistWriter& postlist) {
  SourceCursors entries(sources, Table::postlist, kMetadataKey, [](std::string_view key) {
    return key.starts_with(kMetadataKey) ? key : std::string_view();
  });
  auto change = changes.begin();
  std::string value;
  while (entries.next_group()) {
    entries.for_each_member([&](TableCursor& cursor, DocumentId /*offset*/) {
      value = cursor.tag();
      cursor.next();
    });
    const std::string_view name = entries.group().substr(kMetadataKey.size());
    for (; change != changes.end() && change->first < name; ++change)
      postlist.add_metadata(change->first, change->second);
    if (change == changes.end() || change->first != name) postlist.add_metadata(name, value);
  }
  for (; change != changes.end(); ++change) postlist.add_metadata(change->first, change->second);
}

void merge_values(Sources sources, const DocumentSet& dropped, PostlistWriter& postlist) {
  postlist.add_values([&](const PostlistWriter::ValueSink& sink) {
    SourceCursors slots(sources, Table::postlist, kValueChunkKey, slot_key_of);
    while (slots.next_group()) {
      slots.for_each_member([&](TableCursor& cursor, DocumentId offset) {
        while (!cursor.at_end() && cursor.key().starts_with(slots.group())) {
          read_value_chunk(cursor, [&](std::uint32_t slot, DocumentId id, std::string_view value) {
            if (!dropped.contains(id + offset)) sink(slot, id + offset, value);
          });
        }
      });
    }
  });
}

/// Gives `sink` the postings that stay, of the current list in all sources.
template <class Sink>
void read_merged_list(SourceCursors& lists, const DocumentSet& dropped, const Sink& sink) {
  lists.for_each_member([&](TableCursor& cursor, DocumentId offset) {
    read_list(cursor, [&](DocumentId id, std::uint32_t wdf) {
      if (!dropped.contains(id + offset)) sink(id + offset, wdf);
    });
  });
}

void merge_lengths(Sources sources, const DocumentSet& dropped, PostlistWriter& postlist) {
  SourceCursors lists(sources, Table::postlist, kLengthsKey, [](std::string_view key) {
    return key == kLengthsKey ? key : std::string_view();
  });
  if (!lists.next_group()) return;
  postlist.begin_lengths();
  read_merged_list(lists, dropped,
                   [&](DocumentId id, std::uint32_t length) { postlist.add_length(id, length); });
  postlist.end_list();
}

void merge_postings(Sources sources, const DocumentSet& dropped, PostlistWriter& postlist) {
  // Between lists a cursor stands at a first chunk, whose key is the term.
  const auto whole_key = [](std::string_view key) { return key; };
  SourceCursors lists(sources, Table::postlist, kLeastTermKey, whole_key);
  // A list starts with its counts. If documents are dropped, a second reader goes ahead to count.
  SourceCursors ahead(dropped.empty() ? Sources() : sources, Table::postlist, kLeastTermKey,
                      whole_key);
  while (lists.next_group()) {
    ListCounts counts;
    if (ahead.next_group()) {
      read_merged_list(ahead, dropped, [&](DocumentId /*id*/, std::uint32_t wdf) {
        ++counts.document_count;
        counts.wdf_sum += wdf;
      });
    } else {
      lists.for_each_member([&](const TableCursor& cursor, DocumentId /*offset*/) {
        const ListCounts own = read_counts(cursor);
        counts.document_count += own.document_count;
        counts.wdf_sum += own.wdf_sum;
      });
    }
    postlist.begin_term(lists.group(), counts);
    read_merged_list(lists, dropped,
                     [&](DocumentId id, std::uint32_t wdf) { postlist.add_posting(id, wdf); });
    postlist.end_list();
  }
}

TableRoot merge_positions(Sources sources, const DocumentSet& dropped, const Target& target) {
  TableWriter table(target, Table::position);
  SourceCursors terms(sources, Table::position, {}, escaped_term_of);
  KeyMaker keys;
  while (terms.next_group()) {
    keys.set_term(terms.group());
    const std::string_view start = keys.start();
    terms.for_each_member([&](TableCursor& cursor, DocumentId offset) {
      // FF after the zero would make that part of a longer term.
      const auto has_term = [&](std::string_view key) {
        return key.size() > start.size() && key.starts_with(start) && key[start.size()] != '\xFF';
      };
      if (!has_term(cursor.key())) throw DamagedError("a list of positions has no document");
      do {
        const DocumentId id = CodeReader(cursor.key().substr(start.size())).sortable() + offset;
        if (!dropped.contains(id)) table.add(keys, id, cursor.tag());
        cursor.next();
      } while (!cursor.at_end() && has_term(cursor.key()));
    });
  }
  return table.finish();
}

/// For the tables whose keys start with a document's id.
TableRoot join_documents(Sources sources, Table which, const DocumentSet& dropped,
                         const Target& target) {
  TableWriter table(target, which);
  KeyMaker keys;
  for (const Source& source : sources) {
    reading(source, [&] {
      for (TableCursor cursor(source.folder, source.version, which); !cursor.at_end();
           cursor.next()) {
        CodeReader key(cursor.key());
        const DocumentId id = key.sortable() + source.offset;
        if (!dropped.contains(id))
          table.add(keys.with(id, key.rest()), cursor.tag(), cursor.flags());
      }
    });
    remove_if_spent(source, which);
  }
  return table.finish();
}

/// For spellings and synonyms, which only Xapian writes.
TableRoot copy_only_table(Sources sources, Table which, const Target& target) {
  TableWriter table(target, which);
  bool is_copied = false;
  for (const Source& source : sources) {
    if (source.version.root(which).key_count == 0) continue;
    if (std::exchange(is_copied, true)) {
      throw DatabaseError(source.folder.string() +
                          ": cannot merge the spellings or synonyms of two databases");
    }
    reading(source, [&] {
      for (TableCursor cursor(source.folder, source.version, which); !cursor.at_end();
           cursor.next()) {
        table.add(cursor.key(), cursor.tag(), cursor.flags());
      }
    });
  }
  return table.finish();
}

void merge_at_once(std::span<const std::filesystem::path> folders, const Target& target,
                   MergeOptions options,
                   const std::function<bool(const std::filesystem::path&)>& is_spent) {
  std::vector<Source> sources = open_sources(folders);
  for (Source& source : sources) source.is_spent = is_spent(source.folder);
  drop_replaced(sources, options);
  const DocumentSet& dropped = options.dropped;
  create_folder(target.folder);

  // Positions are about half of the work. If no thread can be started, they wait their turn.
  std::future<TableRoot> positions = std::async(
      options.uses_two_threads ? std::launch::async | std::launch::deferred : std::launch::deferred,
      [&] { return merge_positions(sources, dropped, target); });
  Version version;
  PostlistWriter postlist(target);
  merge_metadata(sources, options.metadata, postlist);
  merge_values(sources, dropped, postlist);
  merge_lengths(sources, dropped, postlist);
  merge_postings(sources, dropped, postlist);
  postlist.finish(version);
  for (const Source& source : sources) remove_if_spent(source, Table::postlist);
  for (const Table table : {Table::docdata, Table::termlist})
    version.root(table) = join_documents(sources, table, dropped, target);
  for (const Table table : {Table::spelling, Table::synonym})
    version.root(table) = copy_only_table(sources, table, target);
  version.root(Table::position) = positions.get();

  Statistics& statistics = version.statistics;
  for (const Source& source : sources) {
    const Statistics& own = source.version.statistics;
    statistics.last_id += own.last_id;
    statistics.greatest_spelling_frequency =
        std::max(statistics.greatest_spelling_frequency, own.greatest_spelling_frequency);
  }
  write_version(target, version);
}

}  // namespace

void merge(std::span<const std::filesystem::path> sources, const Target& target,
           MergeOptions options) {
  const std::size_t most = std::max<std::size_t>(options.most_sources, 2);
  const std::filesystem::path scratch = target.folder.string() + ".parts";
  std::vector<std::filesystem::path> folders(sources.begin(), sources.end());
  const bool removes_runs = options.removes_runs;
  const auto is_spent = [&](const std::filesystem::path& folder) {
    return folder.parent_path() == scratch || (removes_runs && folder != sources[0]);
  };
  const auto remove_spent = [&](const auto& merged) {
    for (const std::filesystem::path& folder : merged) {
      if (is_spent(folder)) remove_all(folder);
    }
  };
  // No more are merged early than need be, and from the end, as the first source may be huge.
  for (std::size_t end = folders.size(), part_count = 0; folders.size() > most;) {
    if (end < 2) end = folders.size();
    const std::size_t count = std::min({most, end, folders.size() - most + 1});
    end -= count;
    const auto group = std::span(folders).subspan(end, count);
    const Target part{scratch / std::to_string(part_count++), target.block_bytes};
    merge_at_once(group, part, {.uses_two_threads = options.uses_two_threads}, is_spent);
    remove_spent(group);
    group[0] = part.folder;
    const auto rest = folders.begin() + static_cast<std::ptrdiff_t>(end + 1);
    folders.erase(rest, rest + static_cast<std::ptrdiff_t>(count - 1));
  }
  merge_at_once(folders, target, std::move(options), is_spent);
  remove_spent(folders);
  remove_all(scratch);
}

bool has_repeated_ids(const std::filesystem::path& folder, std::string_view id_prefix) {
  MergeOptions options{.id_prefix = std::string(id_prefix)};
  drop_replaced(open_sources({&folder, 1}), options);
  return !options.dropped.empty();
}

}  // namespace hanwa::glass
