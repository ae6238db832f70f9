// The term by which each document names the term format and the configuration that indexed it.
#include "database/marker.h"

#include <hanwa/config.h>

#include "recorded_config.h"
#include "terms/term.h"

namespace hanwa {

const std::string& marker_term(const Model& model) {
  return model.compiled(Language::automatic, [&] {
    Options indexing = model.options();
    indexing.language = Language::automatic;
    indexing.synonyms.clear();
    indexing.variants = true;
    indexing.ranking = {};
    indexing.korean.jamo_prefixes = false;
    for (const Language language : kLanguages) options_for(indexing, language).dictionary.clear();
    return std::string(kMarkerPrefix) + std::to_string(kTermFormatVersion) + ":" +
           to_hex(hash_bytes(config::changes_to_json(indexing))).substr(0, 8);
  });
}

std::string marker_term(const Options& options) { return marker_term(*Model::of(options)); }

Xapian::doccount count_older_documents(const Xapian::Database& database) {
  const auto count_from = [&](std::string_view prefix, const std::string& first) {
    Xapian::doccount count = 0;
    auto term = database.allterms_begin(std::string(prefix));
    for (term.skip_to(first); term != Xapian::TermIterator(); ++term) count += term.get_termfreq();
    return count;
  };
  const Xapian::doccount all = count_from(kMarkerPrefix, std::string(kMarkerPrefix));
  return all - std::min(all, count_from(kRevisionPrefix, kRevisionTerm));
}

void check_markers(const Xapian::Database& database, const Options& options, StockDocuments stock) {
  const std::string prefix(kMarkerPrefix);
  const std::string own = marker_term(options);
  bool has_marker = false;
  for (auto term = database.allterms_begin(prefix); term != database.allterms_end(prefix); ++term) {
    if (*term != own) {
      throw DatabaseError(
          "the database has documents that were indexed under another configuration (" + *term +
          ", not " + own + "); use that configuration, or index them again");
    }
    has_marker = true;
  }
  if (!has_marker && stock == StockDocuments::refuse && database.get_total_length() > 0) {
    throw DatabaseError(
        "the database was indexed by stock Xapian, not by hanwa; index its "
        "documents into a new database with hanwa");
  }
}

}  // namespace hanwa
