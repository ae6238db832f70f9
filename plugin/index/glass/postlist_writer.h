// Writes the postlist table: metadata, values, document lengths and postings, in that order.
#pragma once

#include <functional>
#include <map>

#include "index/glass/table_writer.h"

namespace hanwa::glass {

using Metadata = std::map<std::string, std::string, std::less<>>;

/// Throws `DatabaseError` if Xapian would refuse `name`.
void check_metadata_name(std::string_view name);

/// How the keys of a slot's values start. Slots are stored in the order of these, not of numbers.
std::string value_chunk_key(std::uint32_t slot);

/// What a posting list says of itself before its first posting.
struct ListCounts {
  DocumentId document_count = 0;
  std::uint32_t wdf_sum = 0;
};

class PostlistWriter {
 public:
  using ValueSink = std::function<void(std::uint32_t slot, DocumentId, std::string_view value)>;

  explicit PostlistWriter(const Target& target) : table_(target, Table::postlist) {}

  /// In the order of the names. An empty value is left out.
  void add_metadata(std::string_view name, std::string_view value);

  /// `for_each_value` is called twice. It gives its sink each value that is not empty, in the order
  /// of `value_chunk_key` and then of the ids.
  void add_values(const std::function<void(const ValueSink&)>& for_each_value);

  /// Starts the list of all documents, for `add_length`.
  void begin_lengths();
  void add_length(DocumentId id, std::uint32_t length);

  /// Starts a term's list, for `add_posting`.
  void begin_term(std::string_view escaped_term, ListCounts counts);
  void add_posting(DocumentId id, std::uint32_t wdf) {
    statistics_.greatest_wdf = std::max(statistics_.greatest_wdf, wdf);
    add_to_list(id, wdf);
  }

  /// A list that got nothing is left out.
  void end_list() {
    if (chunk_size_ > 0) write_chunk(true);
  }

  /// Sets the table's root in `version`, and the statistics that come from lengths and postings.
  void finish(Version& version);

 private:
  /// As in Xapian. A search reads a chunk from its start.
  static constexpr std::size_t kChunkBytes = 2000;
  static constexpr std::size_t kChunkHeaderRoom = 5 * kMaxVarintBytes;

  void add_to_list(DocumentId id, std::uint32_t number) {
    if (chunk_size_ >= kChunkBytes) write_chunk(false);
    char* const body = &chunk_[kChunkHeaderRoom];
    char* out = body + chunk_size_;
    if (chunk_size_ == 0) {
      first_id_ = id;
    } else {
      out = put_varint(out, id - last_id_ - 1);
    }
    chunk_size_ = static_cast<std::size_t>(put_varint(out, number) - body);
    last_id_ = id;
  }

  void write_chunk(bool is_last);
  void add_value_statistics(const std::function<void(const ValueSink&)>& for_each_value);

  TableWriter table_;
  Statistics statistics_;
  KeyMaker keys_;
  std::size_t first_key_size_ = 0;    // The first chunk's key is the start of the others'.
  std::optional<ListCounts> counts_;  // Until the first chunk is written.
  std::array<char, kChunkHeaderRoom + kChunkBytes + 2 * kMaxVarintBytes> chunk_{};
  std::size_t chunk_size_ = 0;
  DocumentId first_id_ = 0;
  DocumentId last_id_ = 0;
};

}  // namespace hanwa::glass
