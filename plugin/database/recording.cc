// What a database records of how it was indexed, so that indexer and searcher never disagree.
#include "database/recording.h"

#include <hanwa/config.h>

#include "database/marker.h"
#include "database/metadata_keys.h"
#include "database/recorded_model.h"
#include "database/stub_file.h"
#include "segment/languages.h"
#include "terms/term.h"

namespace hanwa {
namespace {

/// Empty if the language has no dictionary here.
std::string fingerprint_of(const Options& options, Language language) {
  const auto dictionary = find_dictionary(options, language);
  return dictionary ? to_hex(dictionary->fingerprint()) : "";
}

bool has_markers(const Xapian::Database& database) {
  return database.allterms_begin(std::string(kMarkerPrefix)) != database.allterms_end();
}

/// Throws `DatabaseError` unless documents that are indexed with `options` belong in `database`.
void admit(Xapian::WritableDatabase& database, const Options& options,
           StockDocuments stock = StockDocuments::refuse) {
  const bool is_empty =
      stock == StockDocuments::accept ? !has_markers(database) : database.get_doccount() == 0;
  const std::shared_ptr<const Model> recorded = recorded_model(database);
  if (!is_empty && recorded && marker_term(*recorded) != marker_term(options)) {
    throw DatabaseError(
        "the database was indexed under another configuration; add to it with that "
        "one (`hanwa index` uses it if --config is left out), index everything "
        "into a new database, or, if `hanwa index` made it, run `hanwa reindex --config`");
  }
  check_markers(database, options, stock);
  for (const Language language : kLanguages) {
    // The first fingerprint stays, so that the warning lasts as long as the older documents do.
    if (is_empty || database.get_metadata(dictionary_key(language)).empty()) {
      database.set_metadata(dictionary_key(language), fingerprint_of(options, language));
    }
  }
}

void store(Xapian::WritableDatabase& database, const Options& options) {
  database.set_metadata(kFormatKey, std::to_string(kTermFormatVersion));
  database.set_metadata(kConfigKey, to_json(options));
}

}  // namespace

void record_options(Xapian::WritableDatabase& database, const Options& options) {
  admit(database, options);
  store(database, options);
}

void join_recorded_options(Xapian::WritableDatabase& database, const Options& options) {
  admit(database, options);
  if (database.get_metadata(kFormatKey).empty()) store(database, options);
}

Options merge_recorded_options(Xapian::WritableDatabase& database, const Options& options,
                               StockDocuments stock) {
  admit(database, options, stock);
  Options merged = options;
  if (const std::shared_ptr<const Model> model = stored_model(database)) {
    const Options& recorded = model->options();
    if (options.language == Language::automatic || database.get_doccount() > 0)
      merged.language = recorded.language;
    if (options.synonyms.empty()) merged.synonyms = recorded.synonyms;
    merged.variants &= recorded.variants;
    if (options.ranking == Ranking{}) merged.ranking = recorded.ranking;
    merged.korean.jamo_prefixes |= recorded.korean.jamo_prefixes;
    for (const Language language : kLanguages) {
      std::string& path = options_for(merged, language).dictionary;
      if (path.empty()) path = options_for(recorded, language).dictionary;
    }
  }
  store(database, merged);
  return merged;
}

std::optional<Options> recorded_options(const Xapian::Database& database) {
  const std::shared_ptr<const Model> model = recorded_model(database);
  return model ? std::optional(model->options()) : std::nullopt;
}

std::vector<std::string> dictionary_warnings(const Xapian::Database& database) {
  const std::shared_ptr<const Model> model = recorded_model(database);
  if (!model) return {};
  std::vector<std::string> warnings;
  for (const Language language : kLanguages) {
    const std::string recorded = database.get_metadata(dictionary_key(language));
    const std::string current = fingerprint_of(model->options(), language);
    if (recorded.empty() || recorded == current) continue;
    warnings.push_back("the \"" + std::string(code_of(language)) +
                       "\" dictionary has changed since the database was indexed (" + recorded +
                       ", now " + (current.empty() ? "missing" : current) +
                       "); some words may be missed until it is indexed again");
  }
  return warnings;
}

Xapian::Database open_matching_shards(const std::filesystem::path& path, StockDocuments stock) {
  Xapian::Database whole;
  std::shared_ptr<const Model> first;
  for (const Shard& shard : shards_of(path)) {
    const Xapian::Database database = open_shard(shard);
    try {
      const std::shared_ptr<const Model> model = recorded_model(database);
      if (!first) first = model;
      if (model && marker_term(*model) != marker_term(*first)) {
        throw DatabaseError(
            "this shard was indexed under another configuration than the first; "
            "index all shards with one");
      }
      // Without a record, the parser checks the documents against its own configuration.
      if (first || !has_markers(database)) {
        check_markers(database, (first ? first : Model::of({}))->options(), stock);
      }
    } catch (const Error& error) {
      throw DatabaseError(shard.location + ": " + error.what());
    }
    whole.add_database(database);
  }
  return whole;
}

}  // namespace hanwa
