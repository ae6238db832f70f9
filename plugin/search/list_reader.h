// Reads the postings and positions of one snapshot.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "database/live_database.h"
#include "index/glass/table_cursor.h"

namespace hanwa {

struct TermCount {
  Xapian::docid document;
  Xapian::termcount wdf;

  bool operator==(const TermCount&) const = default;
};
static_assert(sizeof(TermCount) == 8);

/// Xapian keeps one block of each level of a table, so most look-ups cost two system calls. This
/// reads glass shards itself, and keeps more. It asks Xapian where it cannot.
class ListReader {
 public:
  explicit ListReader(const LiveDatabase& database);

  const Xapian::Database& database() const { return database_; }
  bool reads_directly() const { return !shards_.empty(); }

  /// The number of documents with `term`.
  Xapian::doccount frequency_of(const std::string& term);

  /// Replaces `postings` by all of the term's, in rising order.
  void read_postings(const std::string& term, std::vector<TermCount>& postings);

  /// Replaces `positions`. The document must have the term.
  void read_positions(const std::string& term, Xapian::docid document,
                      std::vector<std::uint32_t>& positions);

 private:
  struct ShardTables {
    ShardTables(const std::filesystem::path& folder, const glass::Version& version,
                std::size_t kept_bytes);

    glass::TableCursor postings;
    glass::TableCursor positions;
  };

  /// Runs `read` with `key_` set to the term's. False if Xapian must be asked instead.
  template <class Read>
  bool try_directly(const std::string& term, const Read& read);

  Xapian::Database database_;
  std::deque<ShardTables> shards_;
  std::string key_;
};

}  // namespace hanwa
