// The documents of a database that Xapian's own generator indexed.
#include "database/stock_documents.h"

#include "database/marker.h"

namespace hanwa {

Xapian::doccount count_stock_documents(const Xapian::Database& database, Xapian::doccount most) {
  const Xapian::TermIterator marker = database.allterms_begin(std::string(kMarkerPrefix));
  const Xapian::PostingIterator end;
  Xapian::PostingIterator marked;
  if (marker != database.allterms_end()) {
    if (marker.get_termfreq() == database.get_doccount()) return 0;
    marked = database.postlist_begin(*marker);
  }
  Xapian::doccount count = 0;
  for (auto document = database.postlist_begin(""); document != end && count < most; ++document) {
    if (marked != end && *marked == *document) {
      ++marked;
    } else if (document.get_doclength() > 0) {
      ++count;
    }
  }
  return count;
}

}  // namespace hanwa
