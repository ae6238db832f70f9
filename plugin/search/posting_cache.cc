// The posting lists and document lengths of one snapshot, decoded once and kept in arrays.
#include "search/posting_cache.h"

#include <bit>

namespace hanwa {
namespace {

constexpr std::uint64_t kLeastPostingsPerPage = 8;  // On average.

/// To find a place in a list takes Xapian as long as to read some hundred postings from there.
constexpr std::size_t kPagesPerRead = 64;

}  // namespace

CachedPostings::CachedPostings(const Xapian::Database& database, std::string term,
                               std::size_t& byte_count)
    : database_(&database),
      term_(std::move(term)),
      byte_count_(&byte_count),
      frequency_(database.get_termfreq(term_)) {
  byte_count += sizeof(CachedPostings) + 2 * term_.size();
}

void CachedPostings::make_pages() {
  const Xapian::docid last = database_->get_lastdocid();
  page_bits_ = static_cast<unsigned>(std::bit_width(last * kLeastPostingsPerPage / frequency_));
  pages_.resize(page_of(last) + 1);
  *byte_count_ += pages_.size() * sizeof(Page);
}

std::span<const TermCount> CachedPostings::all() {
  if (!is_whole_ && frequency_ > 0) {
    if (pages_.empty()) make_pages();
    *byte_count_ -= counts_.size() * sizeof(TermCount);
    counts_.clear();
    std::ranges::fill(pages_, Page{});
    counts_.reserve(frequency_);
    read(0, pages_.size());
  }
  return counts_;
}

void CachedPostings::read_around(std::size_t page) {
  const std::size_t first = page - page % kPagesPerRead;
  read(first, std::min(first + kPagesPerRead, pages_.size()));
}

void CachedPostings::read(std::size_t first_page, std::size_t end_page) {
  const std::size_t size_before = counts_.size();
  Xapian::PostingIterator posting = database_->postlist_begin(term_);
  if (first_page > 0) posting.skip_to(static_cast<Xapian::docid>(first_page << page_bits_));
  for (; posting != Xapian::PostingIterator(); ++posting) {
    const Xapian::docid document = *posting;
    if (page_of(document) >= end_page) break;
    counts_.push_back({document, posting.get_wdf()});
  }
  auto at = static_cast<std::uint32_t>(size_before);
  for (std::size_t page = first_page; page < end_page; ++page) {
    const std::uint32_t begin = at;
    while (at < counts_.size() && page_of(counts_[at].document) == page) ++at;
    pages_[page] = {begin, at - begin};
  }
  is_whole_ = end_page - first_page == pages_.size();
  *byte_count_ += (counts_.size() - size_before) * sizeof(TermCount);
}

PostingCache::PostingCache(const Xapian::Database& database)
    : database_(database), lengths_(database.get_lastdocid() / kLengthsPerPage + 1) {}

void PostingCache::trim() {
  constexpr std::size_t kLeastLimitBytes = 32 << 20;
  constexpr std::size_t kLimitBytesPerDocument = 64;
  if (byte_count_ <= std::max(kLeastLimitBytes, kLimitBytesPerDocument * database_.get_doccount()))
    return;
  postings_.clear();
  byte_count_ = 0;
}

}  // namespace hanwa
