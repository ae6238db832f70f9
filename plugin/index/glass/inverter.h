// Gathers documents in flat arrays, and writes them as a database of their own: a run.
#pragma once

#include "index/glass/deflater.h"
#include "index/glass/flat_array.h"
#include "index/glass/position_list.h"
#include "index/glass/postlist_writer.h"
#include "index/glass/term_table.h"

namespace hanwa::glass {

/// The `add_` calls mean what those of `Xapian::Document` do. One inverter makes run after run, and
/// keeps its memory and its term ids between them.
class Inverter {
 public:
  /// It may be cleared between runs.
  TermTable& terms() { return terms_; }

  /// Positions start at 1, as glass misreads the list 0 1. They may come in any order.
  void add_posting(TermId term, std::uint32_t position, std::uint32_t wdf_increment) {
    if (wdf_increment != wdf_increment_) start_span(wdf_increment);
    occurrences_.push_back({term, position});
  }
  void add_term(TermId term, std::uint32_t wdf_increment) {
    add_posting(term, kNoPosition, wdf_increment);
  }
  void add_value(std::uint32_t slot, std::string_view value);

  /// Makes a document of what was added since the last. Ids count from 1 in each run.
  DocumentId end_document(std::string_view data);

  /// Forgets what was added since the last document.
  void discard_document();

  void set_metadata(std::string_view name, std::string_view value);

  DocumentId document_count() const { return static_cast<DocumentId>(documents_.size()); }

  /// About how much memory it takes to hold and write this run, apart from the term table.
  std::size_t byte_count() const;

  /// Writes the documents that were ended, and starts a new run, even if it throws.
  void write(const Target& target);

 private:
  static constexpr std::uint32_t kNoPosition = 0;

  /// The two large arrays hold these, and each stage of writing gives them another meaning:
  /// (term, position) as they come, (span, position) by term, and (rank, wdf) by document.
  struct Pair {
    std::uint32_t first;
    std::uint32_t second;
  };
  static_assert(sizeof(Pair) == 8);

  /// Occurrences in a row that have the same document and wdf increment.
  struct Span {
    std::uint32_t begin;
    DocumentId document;
    std::uint32_t wdf_increment;
  };

  /// Where a document's share of each array ends.
  struct Document {
    std::uint32_t occurrences_end = 0;
    std::uint32_t values_end = 0;
    std::size_t data_end = 0;
  };

  struct Value {
    std::uint32_t slot;
    DocumentId document;
    std::size_t offset;
    std::size_t size;
  };

  /// A term of this run. Its index in `ranked_` is its rank.
  struct RankedTerm {
    std::uint64_t first_bytes;  // Big-endian, so that most comparisons need no more.
    TermId id;
    std::uint32_t occurrence_count;
  };

  /// Where in `occurrences_` a document's term list is being gathered.
  struct Slice {
    std::uint32_t end;
    std::uint32_t length;
  };

  void start_span(std::uint32_t wdf_increment);
  void clear();
  void write_tables(const Target& target);
  void rank_terms();
  void sort_by_term();
  void write_values(PostlistWriter& postlist);
  void write_lengths(PostlistWriter& postlist);
  void write_term(std::uint32_t rank, std::span<Pair> occurrences, PostlistWriter& postlist,
                  TableWriter& positions);
  std::string_view encode_termlist(std::span<const Pair> postings, std::uint32_t length);
  TableRoot write_termlists(const Target& target);
  TableRoot write_data(const Target& target);

  TermTable terms_;
  FlatArray<Pair> occurrences_;
  std::vector<Span> spans_;
  std::uint64_t wdf_increment_ = kNoSpan;  // Of the open span.
  std::vector<Document> documents_;
  std::vector<Value> values_;
  std::string value_bytes_;
  FlatArray<char> data_;
  Metadata metadata_;

  static constexpr std::uint64_t kNoSpan = std::uint64_t{1} << 32;

  // Scratch space for writing.
  std::vector<std::uint32_t> counts_by_term_;
  std::vector<RankedTerm> ranked_;
  std::vector<std::string_view> texts_by_rank_;
  FlatArray<Pair> sorted_;
  std::vector<Slice> slices_;
  std::vector<Value> values_by_slot_;
  std::vector<std::uint32_t> positions_;
  std::string escaped_;
  std::string tag_;
  KeyMaker position_keys_;
  PositionEncoder position_encoder_;
  Deflater deflater_;
};

}  // namespace hanwa::glass
