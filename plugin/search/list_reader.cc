// Reads the postings and positions of one snapshot.
#include "search/list_reader.h"

#include <algorithm>

#include "database/stub_file.h"
#include "index/glass/position_list.h"
#include "index/glass/postlist_reader.h"

namespace hanwa {

ListReader::ShardTables::ShardTables(const std::filesystem::path& folder,
                                     const glass::Version& version, std::size_t kept_bytes)
    : postings(folder, version, glass::Table::postlist, "", kept_bytes),
      positions(folder, version, glass::Table::position, "", kept_bytes) {}

ListReader::ListReader(const LiveDatabase& database) : database_(database.snapshot()) {
  constexpr std::size_t kKeptBytesPerLevel = 8 << 20;
  constexpr std::size_t kMostShards = 32;  // Each takes two more open files.
  if (database.has_remote_shards()) return;
  try {
    const std::vector<Shard> shards = shards_of(database.path());
    if (shards.size() > kMostShards) return;
    for (const Shard& shard : shards) {
      shards_.emplace_back(shard.location, glass::read_version(shard.location),
                           kKeptBytesPerLevel / shards.size());
    }
  } catch (const DatabaseError&) {  // It has another format, or is a single file.
    shards_.clear();
  }
  if (!database.is_current()) shards_.clear();  // They may be of a later commit.
}

template <class Read>
bool ListReader::try_directly(const std::string& term, const Read& read) {
  if (!reads_directly() || term.empty()) return false;
  try {
    glass::assign_escaped(key_, term);
    read();
  } catch (const DatabaseError&) {  // Xapian tells damage from a writer that has reused a block.
    shards_.clear();
  }
  return reads_directly();
}

Xapian::doccount ListReader::frequency_of(const std::string& term) {
  Xapian::doccount frequency = 0;
  const auto add_up = [&] {
    for (ShardTables& shard : shards_) {
      if (shard.postings.find(key_)) frequency += glass::read_counts(shard.postings).document_count;
    }
  };
  return try_directly(term, add_up) ? frequency : database_.get_termfreq(term);
}

void ListReader::read_postings(const std::string& term, std::vector<TermCount>& postings) {
  postings.clear();
  const auto gather = [&] {
    // Xapian numbers the documents of the shards in turn.
    const auto shard_count = static_cast<Xapian::docid>(shards_.size());
    for (Xapian::docid index = 0; index < shard_count; ++index) {
      if (!shards_[index].postings.find(key_)) continue;
      glass::read_list(shards_[index].postings, [&](glass::DocumentId id, std::uint32_t wdf) {
        postings.push_back({(id - 1) * shard_count + index + 1, wdf});
      });
    }
    if (shard_count > 1) std::ranges::stable_sort(postings, {}, &TermCount::document);
    const auto is_out_of_order = [](TermCount a, TermCount b) { return a.document >= b.document; };
    if (std::ranges::adjacent_find(postings, is_out_of_order) != postings.end() ||
        (!postings.empty() && postings.back().document > database_.get_lastdocid())) {
      throw glass::DamagedError("a posting list has impossible documents");
    }
  };
  if (try_directly(term, gather)) return;
  postings.clear();
  for (auto at = database_.postlist_begin(term); at != Xapian::PostingIterator(); ++at)
    postings.push_back({*at, at.get_wdf()});
}

void ListReader::read_positions(const std::string& term, Xapian::docid document,
                                std::vector<std::uint32_t>& positions) {
  positions.clear();
  const auto decode = [&] {
    const auto shard_count = static_cast<Xapian::docid>(shards_.size());
    glass::TableCursor& table = shards_[(document - 1) % shard_count].positions;
    key_ += '\0';
    glass::append_sortable(key_, (document - 1) / shard_count + 1);
    if (table.find(key_)) glass::decode_positions(table.tag(), positions);
  };
  if (!try_directly(term, decode))
    positions.assign(database_.positionlist_begin(document, term), Xapian::PositionIterator());
}

}  // namespace hanwa
