// The posting lists and document lengths of one snapshot, decoded once and kept in arrays.
#pragma once

#include <xapian.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "search/list_reader.h"

namespace hanwa {

/// One term's list. A few look-ups read only the stretches around their documents, so a common word
/// beside a rare one costs little.
class CachedPostings {
 public:
  /// `byte_count` grows with the memory that this takes.
  CachedPostings(ListReader& lists, std::string term, std::size_t& byte_count);

  const std::string& term() const { return term_; }
  Xapian::doccount frequency() const { return frequency_; }

  /// In rising order.
  std::span<const TermCount> all();

  /// Null if the document lacks the term. Valid until the next call.
  const TermCount* find(Xapian::docid document) {
    if (frequency_ == 0) return nullptr;
    if (pages_.empty()) make_pages();
    const std::size_t index = page_of(document);
    if (pages_[index].begin == kUnread) read_around(index);
    const std::span page = std::span(counts_).subspan(pages_[index].begin, pages_[index].size);
    const auto found = std::ranges::lower_bound(page, document, {}, &TermCount::document);
    return found != page.end() && found->document == document ? &*found : nullptr;
  }

 private:
  static constexpr std::uint32_t kUnread = ~0U;

  /// Where `counts_` has the postings of one range of document numbers.
  struct Page {
    std::uint32_t begin = kUnread;
    std::uint32_t size = 0;
  };

  std::size_t page_of(Xapian::docid document) const {
    return std::uint64_t{document} >> page_bits_;
  }
  void make_pages();
  void read_around(std::size_t page);
  void note_pages(std::size_t first_page, std::size_t end_page, std::size_t first_index);

  ListReader* lists_;
  std::string term_;
  std::size_t* byte_count_;
  Xapian::doccount frequency_;
  unsigned page_bits_ = 0;
  std::vector<Page> pages_;
  std::vector<TermCount> counts_;
  bool is_whole_ = false;  // Then `counts_` is in order.
};

class PostingCache {
 public:
  explicit PostingCache(const LiveDatabase& database);
  PostingCache(const PostingCache&) = delete;
  PostingCache& operator=(const PostingCache&) = delete;
  ~PostingCache() = default;

  const Xapian::Database& database() const { return lists_.database(); }

  ListReader& lists() { return lists_; }

  /// Valid until `trim`.
  CachedPostings& postings_of(const std::string& term) {
    return postings_.try_emplace(term, lists_, term, byte_count_).first->second;
  }

  Xapian::termcount length_of(Xapian::docid document) {
    std::vector<Xapian::termcount>& page = lengths_[document / kLengthsPerPage];
    if (page.empty()) page.resize(kLengthsPerPage, kUnknownLength);
    const Xapian::termcount& length = page[document % kLengthsPerPage];
    if (length == kUnknownLength) read_lengths_around(document);
    return length;
  }

  /// Forgets the lists if they take more than 32 MB, and more than 64 bytes for each document.
  void trim();

 private:
  static constexpr std::size_t kLengthsPerPage = 4096;
  static constexpr Xapian::termcount kUnknownLength = ~Xapian::termcount{0};

  void read_lengths_around(Xapian::docid document);

  ListReader lists_;
  std::unordered_map<std::string, CachedPostings> postings_;
  std::size_t byte_count_ = 0;
  std::vector<std::vector<Xapian::termcount>> lengths_;
};

}  // namespace hanwa
