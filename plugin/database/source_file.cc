// What a database remembers of each file that it was given, to skip it or to remove its documents.
#include "database/source_file.h"

#include <algorithm>
#include <charconv>

#include "database/stub_file.h"
#include "lexicon/dictionary.h"
#include "text/fields.h"

namespace hanwa {

constexpr std::size_t kSourceHashDigits = 12;

SourceFile::SourceFile(const std::filesystem::path& path)
    : path_(std::filesystem::absolute(path).lexically_normal()) {
  if (!path_.has_filename() && path_.has_relative_path()) path_ = path_.parent_path();
  hash_ = to_hex(hash_bytes(path_.string())).substr(0, kSourceHashDigits);
}

std::string SourceFile::state() const {
  std::error_code ignored;  // Reading the file will name the cause.
  return std::to_string(file_size(path_, ignored)) + ' ' +
         std::to_string(last_write_time(path_, ignored).time_since_epoch().count());
}

// A stamp is "1 SIZE TIME LANGUAGE ENCODING FORMAT", and perhaps " pruned". The 1 is its version.
std::string SourceFile::finished_entry(const std::string& state, const Settings& settings) const {
  return "1 " + state + ' ' + settings.language + ' ' + settings.encoding + ' ' +
         (settings.format ? std::to_string(*settings.format) : "") +
         (settings.is_pruned ? " pruned" : "") + unfinished_entry();
}

// A partial stamp is the finished one after "COUNT+".
std::string SourceFile::partial_entry(const std::string& finished, std::size_t record_count) {
  return std::to_string(record_count) + '+' + finished;
}

std::size_t SourceFile::records_done(const std::string& entry, const std::string& finished) {
  std::size_t count = 0;
  std::from_chars(entry.data(), entry.data() + entry.size(), count);
  return entry == partial_entry(finished, count) ? count : 0;
}

SourceFile::Settings SourceFile::settings_in(const std::string& entry) {
  const std::vector<std::string_view> words =
      split(std::string_view(entry).substr(0, entry.find('\n')), ' ');
  if (words.size() < 6) return {};
  return {std::string(words[3]), std::string(words[4]), parse_int(words[5]), words.size() > 6};
}

std::string SourceFile::term_of(const Xapian::Database& database, Xapian::docid document) {
  return term_with_prefix(database, document, kTermPrefix);
}

std::string SourceFile::key_of(const std::string& term) {
  return kKeyPrefix + term.substr(std::string_view(kTermPrefix).size(), kSourceHashDigits);
}

void SourceFile::forget_stamp(Xapian::WritableDatabase& shard, const std::string& term) {
  if (term.empty()) return;
  const std::string entry = shard.get_metadata(key_of(term));
  shard.set_metadata(key_of(term), entry.substr(std::min(entry.find('\n'), entry.size())));
}

KnownFiles files_known_to(const std::filesystem::path& database) {
  std::vector<Xapian::Database> shards;
  for (const Shard& shard : shards_of(database)) shards.push_back(open_shard(shard));
  KnownFiles files;
  for (const Xapian::Database& shard : shards) {
    for (auto key = shard.metadata_keys_begin(SourceFile::kKeyPrefix);
         key != shard.metadata_keys_end(); ++key) {
      if (files.contains(*key)) continue;
      const std::string entry = shard.get_metadata(*key);
      const SourceFile source(entry.substr(entry.find('\n') + 1));
      const bool is_agreed = std::ranges::all_of(
          shards, [&](const Xapian::Database& other) { return other.get_metadata(*key) == entry; });
      files.emplace(*key, KnownFile{source, is_agreed ? entry : source.unfinished_entry()});
    }
  }
  return files;
}

std::string term_with_prefix(const Xapian::Database& database, Xapian::docid document,
                             const std::string& prefix) {
  Xapian::TermIterator term = database.termlist_begin(document);
  term.skip_to(prefix);
  return term != database.termlist_end(document) && (*term).starts_with(prefix) ? *term : "";
}

}  // namespace hanwa
