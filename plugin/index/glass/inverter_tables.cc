// The half of the inverter that sorts a run by term and writes its tables.
#include <algorithm>
#include <bit>
#include <utility>

#include "index/glass/inverter.h"

namespace hanwa::glass {
namespace {

/// Eight bytes of a term in a `TermTable` as a big-endian number, whether or not it has as many.
std::uint64_t eight_bytes_at(const char* bytes) {
  std::uint64_t number = 0;
  std::memcpy(&number, bytes, sizeof(number));
  return std::endian::native == std::endian::big ? number : __builtin_bswap64(number);
}

std::uint64_t first_bytes_of(std::string_view term) {
  const std::uint64_t bytes = eight_bytes_at(term.data());
  return term.size() >= 8 ? bytes : bytes & ~(~std::uint64_t{0} >> (8 * term.size()));
}

std::size_t common_prefix_size(std::string_view a, std::string_view b) {
  const std::size_t limit = std::min(a.size(), b.size());
  for (std::size_t at = 0; at < limit; at += 8) {
    const std::uint64_t difference = eight_bytes_at(&a[at]) ^ eight_bytes_at(&b[at]);
    if (difference != 0)
      return std::min(limit, at + static_cast<std::size_t>(std::countl_zero(difference)) / 8);
  }
  return limit;
}

/// Writes a size and the bytes of a term's end, and may write `kPaddingBytes` more.
char* put_term_bytes(char* out, const char* bytes, std::size_t size) {
  *out++ = static_cast<char>(size);
  std::memcpy(out, bytes, TermTable::kPaddingBytes);
  if (size > TermTable::kPaddingBytes) std::memcpy(out, bytes, size);
  return out + size;
}

}  // namespace

void Inverter::write_tables(const Target& target) {
  create_folder(target.folder);
  rank_terms();
  sort_by_term();

  Version version;
  PostlistWriter postlist(target);
  TableWriter positions(target, Table::position);
  for (const auto& [name, value] : metadata_) postlist.add_metadata(name, value);
  write_values(postlist);
  write_lengths(postlist);
  std::span<Pair> rest = sorted_.items();
  for (std::uint32_t rank = 0; rank < ranked_.size(); ++rank) {
    write_term(rank, rest.first(ranked_[rank].occurrence_count), postlist, positions);
    rest = rest.subspan(ranked_[rank].occurrence_count);
  }
  version.root(Table::termlist) = write_termlists(target);
  version.root(Table::docdata) = write_data(target);
  version.root(Table::position) = positions.finish();
  postlist.finish(version);
  version.statistics.last_id = document_count();
  write_version(target, version);
}

void Inverter::rank_terms() {
  counts_by_term_.assign(terms_.size(), 0);
  for (const Pair& occurrence : occurrences_.items()) ++counts_by_term_[occurrence.first];
  ranked_.clear();
  for (TermId id = 0; id < terms_.size(); ++id) {
    if (counts_by_term_[id] > 0)
      ranked_.push_back({first_bytes_of(terms_[id]), id, counts_by_term_[id]});
  }
  std::ranges::sort(ranked_, [&](const RankedTerm& a, const RankedTerm& b) {
    return a.first_bytes != b.first_bytes ? a.first_bytes < b.first_bytes
                                          : terms_[a.id] < terms_[b.id];
  });
  texts_by_rank_.clear();
  for (const RankedTerm& term : ranked_) texts_by_rank_.push_back(terms_[term.id]);
}

/// A counting sort, which keeps each term's occurrences in their order. Also sums the lengths.
void Inverter::sort_by_term() {
  std::vector<std::uint32_t>& next_by_term = counts_by_term_;
  std::uint32_t total = 0;
  for (const RankedTerm& term : ranked_)
    next_by_term[term.id] = std::exchange(total, total + term.occurrence_count);

  slices_.clear();
  std::uint32_t slice_begin = 0;
  for (const Document& document : documents_)
    slices_.push_back({std::exchange(slice_begin, document.occurrences_end), 0});

  sorted_.resize(total);
  const std::span<const Pair> from = occurrences_.items();
  const std::span<Pair> to = sorted_.items();
  for (std::uint32_t index = 0; index < spans_.size(); ++index) {
    const Span span = spans_[index];
    const std::uint32_t end = index + 1 < spans_.size() ? spans_[index + 1].begin : total;
    slices_[span.document - 1].length += (end - span.begin) * span.wdf_increment;
    for (const Pair& occurrence : from.subspan(span.begin, end - span.begin))
      to[next_by_term[occurrence.first]++] = {index, occurrence.second};
  }
}

void Inverter::write_values(PostlistWriter& postlist) {
  values_by_slot_ = values_;
  std::ranges::sort(values_by_slot_, [](const Value& a, const Value& b) {
    if (a.slot == b.slot) return a.document < b.document;
    return std::max(a.slot, b.slot) < 0x80 ? a.slot < b.slot
                                           : value_chunk_key(a.slot) < value_chunk_key(b.slot);
  });
  postlist.add_values([&](const PostlistWriter::ValueSink& sink) {
    for (const Value& value : values_by_slot_)
      sink(value.slot, value.document, {&value_bytes_[value.offset], value.size});
  });
}

void Inverter::write_lengths(PostlistWriter& postlist) {
  postlist.begin_lengths();
  DocumentId id = 0;
  for (const Slice& slice : slices_) postlist.add_length(++id, slice.length);
  postlist.end_list();
}

/// Writes a term's positions and postings, and adds it to the slice of each of its documents. As
/// terms come in order, the slices end up sorted.
void Inverter::write_term(std::uint32_t rank, std::span<Pair> occurrences, PostlistWriter& postlist,
                          TableWriter& positions) {
  assign_escaped(escaped_, texts_by_rank_[rank]);
  position_keys_.set_term(escaped_);
  if (positions_.size() < occurrences.size()) positions_.resize(occurrences.size());
  std::uint32_t* const listed = positions_.data();
  const Span* const spans = spans_.data();
  const std::span<Pair> termlists = occurrences_.items();

  ListCounts counts;
  for (std::size_t at = 0; at < occurrences.size();) {
    const DocumentId id = spans[occurrences[at].first].document;
    std::uint32_t wdf = 0;
    std::uint32_t last_position = kNoPosition;
    std::size_t listed_count = 0;
    bool is_rising = true;
    for (; at < occurrences.size() && spans[occurrences[at].first].document == id; ++at) {
      wdf += spans[occurrences[at].first].wdf_increment;
      const std::uint32_t position = occurrences[at].second;
      if (position == kNoPosition) continue;
      is_rising &= position > last_position;
      listed[listed_count++] = last_position = position;
    }
    if (!is_rising) {
      std::sort(listed, listed + listed_count);
      listed_count = static_cast<std::size_t>(std::unique(listed, listed + listed_count) - listed);
    }
    if (listed_count > 0)
      positions.add(position_keys_, id, position_encoder_.encode({listed, listed_count}));
    termlists[slices_[id - 1].end++] = {rank, wdf};
    // A list starts with its counts, so its postings wait where their occurrences were.
    occurrences[counts.document_count++] = {id, wdf};
    counts.wdf_sum += wdf;
  }

  postlist.begin_term(escaped_, counts);
  for (const auto [id, wdf] : occurrences.first(counts.document_count))
    postlist.add_posting(id, wdf);
  postlist.end_list();
}

/// Each term is spelt as a change to the one before, in a byte that also holds a small wdf.
std::string_view Inverter::encode_termlist(std::span<const Pair> postings, std::uint32_t length) {
  if (postings.empty()) return {};
  constexpr std::size_t kRoomForTerm = kMaxKeyBytes + 3 * kMaxVarintBytes;
  if (tag_.size() < 2 * kRoomForTerm) tag_.resize(2 * kRoomForTerm);
  std::string_view previous = texts_by_rank_[postings[0].first];
  char* out = put_varint(put_varint(tag_.data(), length), postings.size());
  out = put_varint(put_term_bytes(out, previous.data(), previous.size()), postings[0].second);

  for (const auto [rank, wdf] : postings.subspan(1)) {
    if (const auto used = static_cast<std::size_t>(out - tag_.data());
        used + kRoomForTerm > tag_.size()) {
      tag_.resize(2 * tag_.size());
      out = &tag_[used];
    }
    const std::string_view term = texts_by_rank_[rank];
    const std::size_t common = common_prefix_size(previous, term);
    const std::uint64_t packed = (wdf + std::uint64_t{1}) * (previous.size() + 1) + common;
    *out++ = static_cast<char>(packed < 256 ? packed : common);
    out = put_term_bytes(out, term.data() + common, term.size() - common);
    if (packed >= 256) out = put_varint(out, wdf);
    previous = term;
  }
  return bytes_between(tag_.data(), out);
}

TableRoot Inverter::write_termlists(const Target& target) {
  TableWriter table(target, Table::termlist);
  KeyMaker keys;
  Document previous;
  std::string slots;
  for (DocumentId id = 1; id <= document_count(); previous = documents_[id++ - 1]) {
    const Slice slice = slices_[id - 1];
    const auto postings = occurrences_.items().first(slice.end).subspan(previous.occurrences_end);
    deflater_.add(table, keys.with(id), encode_termlist(postings, slice.length));

    slots.clear();
    std::uint32_t next_slot = 0;
    for (std::size_t i = previous.values_end; i < documents_[id - 1].values_end; ++i)
      append_varint(slots, values_[i].slot - std::exchange(next_slot, values_[i].slot + 1));
    if (!slots.empty()) table.add(keys.with(id, kSlotsSuffix), slots);
  }
  return table.finish();
}

TableRoot Inverter::write_data(const Target& target) {
  TableWriter table(target, Table::docdata);
  KeyMaker keys;
  DocumentId id = 0;
  std::size_t begin = 0;
  for (const Document& document : documents_) {
    ++id;
    if (document.data_end > begin)
      deflater_.add(table, keys.with(id), {&data_.items()[begin], document.data_end - begin});
    begin = document.data_end;
  }
  return table.finish();
}

}  // namespace hanwa::glass
