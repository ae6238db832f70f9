// What a database records of how it was indexed, so that indexer and searcher never disagree.
#include <hanwa/config.h>
#include <hanwa/database.h>

#include "database/marker.h"
#include "database/metadata_keys.h"
#include "database/stub_file.h"
#include "lexicon/catalog.h"
#include "recorded_config.h"
#include "terms/term.h"

namespace hanwa {
namespace {

/// Empty if the language has no dictionary here.
std::string fingerprint_of(const Options& options, Language language) {
  const auto dictionary = find_dictionary(options, language);
  return dictionary ? to_hex(dictionary->fingerprint()) : "";
}

}  // namespace

void record_options(Xapian::WritableDatabase& database, const Options& options) {
  const bool is_empty = database.get_doccount() == 0;
  const std::optional<Options> recorded = recorded_options(database);
  if (!is_empty && recorded && marker_term(*recorded) != marker_term(options)) {
    throw DatabaseError(
        "the database was indexed under another configuration; add to it with that "
        "one (`hanwa index` uses it if --config is left out), or index everything "
        "into a new database");
  }
  check_markers(database, options);
  database.set_metadata(kFormatKey, std::to_string(kTermFormatVersion));
  database.set_metadata(kConfigKey, to_json(options));
  for (const Language language : kLanguages) {
    // The first fingerprint stays, so that the warning lasts as long as the older documents do.
    if (is_empty || database.get_metadata(dictionary_key(language)).empty()) {
      database.set_metadata(dictionary_key(language), fingerprint_of(options, language));
    }
  }
}

std::optional<Options> recorded_options(const Xapian::Database& database) {
  const std::string format = database.get_metadata(kFormatKey);
  if (format.empty()) return std::nullopt;
  if (format != std::to_string(kTermFormatVersion)) {
    throw DatabaseError("the database has term format " + format +
                        ", but this hanwa reads format " + std::to_string(kTermFormatVersion) +
                        "; use a newer hanwa");
  }
  Options options = config::parse_recorded_config(database.get_metadata(kConfigKey));
  // A database may move to a machine that lacks the dictionary which it names.
  for (const Language language : kLanguages) {
    std::string& path = options_for(options, language).dictionary;
    if (std::error_code ignored; !std::filesystem::exists(path, ignored)) path.clear();
  }
  return options;
}

std::vector<std::string> dictionary_warnings(const Xapian::Database& database) {
  const std::optional<Options> options = recorded_options(database);
  if (!options) return {};
  std::vector<std::string> warnings;
  for (const Language language : kLanguages) {
    const std::string recorded = database.get_metadata(dictionary_key(language));
    const std::string current = fingerprint_of(*options, language);
    if (recorded.empty() || recorded == current) continue;
    warnings.push_back("the \"" + std::string(code_of(language)) +
                       "\" dictionary has changed since the database was indexed (" + recorded +
                       ", now " + (current.empty() ? "missing" : current) +
                       "); some words may be missed until it is indexed again");
  }
  return warnings;
}

Xapian::Database open_database(const std::string& path) {
  Xapian::Database whole;
  std::optional<Options> first;
  for (const Shard& shard : shards_of(path)) {
    const Xapian::Database database = open_shard(shard);
    try {
      const std::optional<Options> options = recorded_options(database);
      if (!first) first = options;
      if (options && first && marker_term(*options) != marker_term(*first)) {
        throw DatabaseError(
            "this shard was indexed under another configuration than the first; "
            "index all shards with one");
      }
      // Without a record, the parser checks the documents against its own configuration.
      if (first || database.allterms_begin(std::string(kMarkerPrefix)) == database.allterms_end()) {
        check_markers(database, first.value_or(Options{}));
      }
    } catch (const Error& error) {
      throw DatabaseError(shard.location + ": " + error.what());
    }
    whole.add_database(database);
  }
  return whole;
}

}  // namespace hanwa
