// `hanwa info`: what a database holds, and how it was indexed.
#include <hanwa/config.h>
#include <hanwa/database.h>

#include <cmath>

#include "commands.h"
#include "database/marker.h"
#include "database/metadata_keys.h"
#include "database/stub_file.h"
#include "lexicon/catalog.h"
#include "output.h"
#include "terms/term.h"
#include "text/printable.h"

namespace hanwa::cli {

int run_info(const std::string& path) {
  const Xapian::Database database = open_database(path);
  warn(dictionary_warnings(database));
  Output output;
  const auto print = [&](const std::string& name, const std::string& value) {
    output.buffer() += name + ": " + printable_line(value) + '\n';
  };
  print("documents", std::to_string(database.get_doccount()));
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
