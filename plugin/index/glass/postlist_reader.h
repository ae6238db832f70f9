// Reads the posting lists and the values of a postlist table.
#pragma once

#include "index/glass/keys.h"
#include "index/glass/postlist_writer.h"
#include "index/glass/table_cursor.h"

namespace hanwa::glass {

/// What the first chunk of a term's list, at which `cursor` stands, says of the list.
inline ListCounts read_counts(const TableCursor& cursor) {
  CodeReader chunk(cursor.tag());
  return {.document_count = chunk.varint32(), .wdf_sum = chunk.varint32()};
}

/// Gives `sink` each id and wdf of the list at whose first chunk `cursor` stands, or each id and
/// length. Moves `cursor` past the list.
template <class Sink>
void read_list(TableCursor& cursor, const Sink& sink) {
  const std::size_t id_offset = cursor.key().size() + (cursor.key() == kLengthsKey ? 0 : 1);
  CodeReader chunk(cursor.tag());
  chunk.varint();
  chunk.varint();
  DocumentId id = chunk.varint32() + 1;
  while (true) {
    const bool is_last = chunk.byte() == '1';
    chunk.varint();
    if (!chunk.at_end()) sink(id, chunk.varint32());
    while (!chunk.at_end()) {
      id += chunk.varint32() + 1;
      sink(id, chunk.varint32());
    }
    cursor.next();
    if (is_last) return;
    if (cursor.at_end()) throw DamagedError("a posting list lacks its last chunk");
    CodeReader key(cursor.key());
    key.bytes(id_offset);
    id = key.sortable();
    chunk = CodeReader(cursor.tag());
  }
}

/// The start of a value chunk's key, which names the slot. Empty for any other key.
inline std::string_view slot_key_of(std::string_view key) {
  if (!key.starts_with(kValueChunkKey)) return {};
  CodeReader reader(key.substr(kValueChunkKey.size()));
  reader.varint();
  return key.substr(0, key.size() - reader.rest().size());
}

/// Gives `sink` each slot, id and value of the chunk at which `cursor` stands, and moves past it.
template <class Sink>
void read_value_chunk(TableCursor& cursor, const Sink& sink) {
  CodeReader key(cursor.key().substr(kValueChunkKey.size()));
  const std::uint32_t slot = key.varint32();
  DocumentId id = key.sortable();
  CodeReader chunk(cursor.tag());
  sink(slot, id, chunk.string());
  while (!chunk.at_end()) {
    id += chunk.varint32() + 1;
    sink(slot, id, chunk.string());
  }
  cursor.next();
}

}  // namespace hanwa::glass
