// Writes the postlist table: metadata, values, document lengths and postings, in that order.
#include "index/glass/postlist_writer.h"

namespace hanwa::glass {
namespace {

struct SlotStatistics {
  DocumentId count = 0;
  std::string least;
  std::string greatest;
};

std::string value_statistics_key(std::uint32_t slot) {
  std::string key(kValueStatisticsKey);
  for (; slot > 0; slot >>= 8) key += static_cast<char>(slot);
  return key;
}

}  // namespace

void check_metadata_name(std::string_view name) {
  if (name.empty() || kMetadataKey.size() + name.size() > kMaxKeyBytes) {
    throw DatabaseError("a metadata name has " + std::to_string(name.size()) +
                        " bytes, and Xapian takes 1 to 253");
  }
}

std::string value_chunk_key(std::uint32_t slot) {
  std::string key(kValueChunkKey);
  append_varint(key, slot);
  return key;
}

void PostlistWriter::add_metadata(std::string_view name, std::string_view value) {
  check_metadata_name(name);
  if (!value.empty()) table_.add(std::string(kMetadataKey).append(name), value);
}

void PostlistWriter::add_value_statistics(
    const std::function<void(const ValueSink&)>& for_each_value) {
  std::map<std::string, SlotStatistics> by_key;
  SlotStatistics* current = nullptr;
  std::uint32_t current_slot = 0;
  for_each_value([&](std::uint32_t slot, DocumentId /*id*/, std::string_view value) {
    if (current == nullptr || slot != current_slot) current = &by_key[value_statistics_key(slot)];
    current_slot = slot;
    if (current->count++ == 0 || value < current->least) current->least = value;
    if (value > current->greatest) current->greatest = value;
  });
  for (const auto& [key, slot] : by_key) {
    std::string tag;
    append_varint(tag, slot.count);
    append_string(tag, slot.least);
    if (slot.greatest != slot.least) tag += slot.greatest;
    table_.add(key, tag);
  }
}

void PostlistWriter::add_values(const std::function<void(const ValueSink&)>& for_each_value) {
  add_value_statistics(for_each_value);
  std::string chunk;
  std::uint32_t current_slot = 0;
  const auto end_chunk = [&] {
    if (chunk.empty()) return;
    keys_.set_start(value_chunk_key(current_slot));
    table_.add(keys_.with(first_id_), chunk);
    chunk.clear();
  };
  for_each_value([&](std::uint32_t slot, DocumentId id, std::string_view value) {
    if (slot != current_slot || chunk.size() >= kChunkBytes) end_chunk();
    if (chunk.empty()) {
      current_slot = slot;
      first_id_ = id;
    } else {
      append_varint(chunk, id - last_id_ - 1);
    }
    append_string(chunk, value);
    last_id_ = id;
  });
  end_chunk();
}

void PostlistWriter::begin_lengths() {
  keys_.set_start(kLengthsKey);
  first_key_size_ = kLengthsKey.size();
  counts_ = ListCounts{};
}

void PostlistWriter::add_length(DocumentId id, std::uint32_t length) {
  ++statistics_.document_count;
  statistics_.total_length += length;
  statistics_.greatest_length = std::max(statistics_.greatest_length, length);
  if (length > 0 && (statistics_.least_length == 0 || length < statistics_.least_length))
    statistics_.least_length = length;
  add_to_list(id, length);
}

void PostlistWriter::begin_term(std::string_view escaped_term, ListCounts counts) {
  keys_.set_term(escaped_term);
  first_key_size_ = escaped_term.size();
  counts_ = counts;
}

void PostlistWriter::write_chunk(bool is_last) {
  std::array<char, kChunkHeaderRoom> header{};
  char* end = header.data();
  if (counts_) {
    end = put_varint(put_varint(end, counts_->document_count), counts_->wdf_sum);
    end = put_varint(end, first_id_ - 1);
  }
  *end++ = is_last ? '1' : '0';
  end = put_varint(end, last_id_ - first_id_);

  char* const body = &chunk_[kChunkHeaderRoom];
  table_.add(counts_ ? keys_.start().substr(0, first_key_size_) : keys_.with(first_id_),
             bytes_between(std::copy_backward(header.data(), end, body), body + chunk_size_));
  counts_.reset();
  chunk_size_ = 0;
}

void PostlistWriter::finish(Version& version) {
  version.root(Table::postlist) = table_.finish();
  version.statistics = statistics_;
}

}  // namespace hanwa::glass
