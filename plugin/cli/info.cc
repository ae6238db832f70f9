// `hanwa info`: what a database holds, and how it was indexed.
#include <hanwa/config.h>
#include <hanwa/database.h>

#include <cmath>

#include "commands.h"
#include "database/live_database.h"
#include "database/marker.h"
#include "database/metadata_keys.h"
#include "database/stub_file.h"
#include "lexicon/catalog.h"
#include "output.h"
#include "terms/term.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// Only the program that wrote a document has its text.
std::string how_to_index_again(const Xapian::Database& database) {
  if (!database.get_metadata("last_thread_id").empty())
    return "index them again with `hanwa exec -- notmuch reindex '*'`";
  if (!database.get_metadata("RCL_IDX_VERSION_KEY").empty())
    return "that is as it should be, as Recoll makes its own terms";
  return "index them again by running their indexer under `hanwa exec` (omindex needs --overwrite)";
}

}  // namespace

int run_info(const std::string& path) {
  const Xapian::Database database = LiveDatabase(path, StockDocuments::accept).snapshot();
  warn(dictionary_warnings(database));
  Output output;
  const auto print = [&](const std::string& name, const std::string& value) {
    output.buffer() += name + ": " + printable_line(value) + '\n';
  };
  print("documents", std::to_string(database.get_doccount()));
  if (const Xapian::doccount count = count_stock_documents(database); count > 0) {
    print("indexed without hanwa",
          std::to_string(count) + " of them; " + how_to_index_again(database));
  }
  print("average length", std::to_string(std::lround(database.get_avlength())) + " terms");
  print("shards", std::to_string(shards_of(path).size()));
  print("term format", std::to_string(kTermFormatVersion));
  if (const Xapian::doccount count = count_older_documents(database); count > 0) {
    print("indexed by an older release",
          std::to_string(count) + " of " + std::to_string(database.get_doccount()) +
              " documents; `hanwa reindex` would let searches find more in them");
  }
  for (const Language language : kLanguages) {
    const std::string code(code_of(language));
    const std::string fingerprint = database.get_metadata(dictionary_key(language));
    print(code + " dictionary", fingerprint.empty() ? "none" : fingerprint);
  }
  print("configuration", to_json(recorded_options(database).value_or(Options{})));
  output.flush();
  return kSuccess;
}

}  // namespace hanwa::cli
