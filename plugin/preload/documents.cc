// Records the configuration when a database gets its first document of hanwa's.
//
// Few programs show their database to the generator. Without a record, a search would need to be
// told the configuration, and a run with another one would go unnoticed.
#include "database/marker.h"
#include "database/recording.h"
#include "preload/environment.h"
#include "preload/twins.h"

namespace hanwa::preload {
namespace {

void record_before_adding(Xapian::WritableDatabase& database, const Xapian::Document& document) {
  if (!has_made_twins()) return;
  with_xapian_errors([&] {
    static const std::string* const marker = new std::string(marker_term(process_options()));
    if (database.term_exists(*marker)) return;
    Xapian::TermIterator term = document.termlist_begin();
    term.skip_to(*marker);
    if (term != document.termlist_end() && *term == *marker)
      merge_recorded_options(database, process_options(), StockDocuments::accept);
  });
}

}  // namespace
}  // namespace hanwa::preload

namespace Xapian {

using namespace hanwa::preload;

docid WritableDatabase::add_document(const Document& document) {
  record_before_adding(*this, document);
  return call_stock<&WritableDatabase::add_document>(*this, document);
}

void WritableDatabase::replace_document(docid did, const Document& document) {
  record_before_adding(*this, document);
  call_stock<overload<docid, const Document&>(&WritableDatabase::replace_document)>(*this, did,
                                                                                    document);
}

docid WritableDatabase::replace_document(Text unique_term, const Document& document) {
  record_before_adding(*this, document);
  return call_stock<overload<Text, const Document&>(&WritableDatabase::replace_document)>(
      *this, unique_term, document);
}

}  // namespace Xapian
