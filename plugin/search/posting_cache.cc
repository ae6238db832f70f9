// The posting lists and document lengths of one snapshot, decoded once and kept in arrays.
#include "search/posting_cache.h"

#include <bit>

namespace hanwa {
namespace {

constexpr std::uint64_t kLeastPostingsPerPage = 8;  // On average.

/// To find a place in a list takes Xapian as long as to read some hundred postings from there.
constexpr std::size_t kPagesPerRead = 64;

/// `ListReader` reads so many in the time that Xapian takes for one such stretch.
constexpr Xapian::doccount kMostPostingsReadWhole = 4096;

}  // namespace

CachedPostings::CachedPostings(ListReader& lists, std::string term, std::size_t& byte_count)
    : lists_(&lists),
      term_(std::move(term)),
      byte_count_(&byte_count),
      frequency_(lists.frequency_of(term_)) {
  byte_count += sizeof(CachedPostings) + 2 * term_.size();
}

void CachedPostings::make_pages() {
  const Xapian::docid last = lists_->database().get_lastdocid();
  page_bits_ = static_cast<unsigned>(std::bit_width(last * kLeastPostingsPerPage / frequency_));
  pages_.resize(page_of(last) + 1);
  *byte_count_ += pages_.size() * sizeof(Page);
}

std::span<const TermCount> CachedPostings::all() {
  if (!is_whole_ && frequency_ > 0) {
    *byte_count_ -= counts_.size() * sizeof(TermCount);
    counts_.reserve(frequency_);
    lists_->read_postings(term_, counts_);
    if (pages_.empty()) make_pages();
    note_pages(0, pages_.size(), 0);
    is_whole_ = true;
  }
  return counts_;
}

void CachedPostings::read_around(std::size_t page) {
  if (frequency_ <= kMostPostingsReadWhole) {
    all();
    return;
  }
  const std::size_t first_page = page - page % kPagesPerRead;
  const std::size_t end_page = std::min(first_page + kPagesPerRead, pages_.size());
  const std::size_t first_index = counts_.size();
  Xapian::PostingIterator posting = lists_->database().postlist_begin(term_);
  if (first_page > 0) posting.skip_to(static_cast<Xapian::docid>(first_page << page_bits_));
  for (; posting != Xapian::PostingIterator() && page_of(*posting) < end_page; ++posting)
    counts_.push_back({*posting, posting.get_wdf()});
  note_pages(first_page, end_page, first_index);
}

/// The postings of these pages have been read, and are in `counts_` from `first_index` on.
void CachedPostings::note_pages(std::size_t first_page, std::size_t end_page,
                                std::size_t first_index) {
  auto at = static_cast<std::uint32_t>(first_index);
  for (std::size_t page = first_page; page < end_page; ++page) {
    const std::uint32_t begin = at;
    while (at < counts_.size() && page_of(counts_[at].document) == page) ++at;
    pages_[page] = {begin, at - begin};
  }
  *byte_count_ += (counts_.size() - first_index) * sizeof(TermCount);
}

PostingCache::PostingCache(const LiveDatabase& database)
    : lists_(database), lengths_(database.snapshot().get_lastdocid() / kLengthsPerPage + 1) {}

/// To find a length takes Xapian as long as to read the next fifty.
void PostingCache::read_lengths_around(Xapian::docid document) {
  constexpr Xapian::docid kLengthsPerRead = 32;
  static_assert(kLengthsPerPage % kLengthsPerRead == 0);
  const Xapian::docid first = document - document % kLengthsPerRead;
  std::vector<Xapian::termcount>& page = lengths_[document / kLengthsPerPage];
  Xapian::PostingIterator at = database().postlist_begin("");
  if (first > 0) at.skip_to(first);
  for (; at != Xapian::PostingIterator() && *at - first < kLengthsPerRead; ++at)
    page[*at % kLengthsPerPage] = at.get_doclength();
}

void PostingCache::trim() {
  constexpr std::size_t kLeastLimitBytes = 32 << 20;
  constexpr std::size_t kLimitBytesPerDocument = 64;
  if (byte_count_ <= std::max(kLeastLimitBytes, kLimitBytesPerDocument * database().get_doccount()))
    return;
  postings_.clear();
  byte_count_ = 0;
}

}  // namespace hanwa
