// What a database remembers of each file that it was given, to skip it or to remove its documents.
#include "index/source_file.h"

#include "lexicon/dictionary.h"

namespace hanwa {

constexpr std::size_t kSourceHashDigits = 12;

SourceFile::SourceFile(const std::filesystem::path& path)
    : path_(std::filesystem::absolute(path).lexically_normal()),
      hash_(to_hex(hash_bytes(path_.string())).substr(0, kSourceHashDigits)) {}

std::string SourceFile::finished_entry(const std::string& settings) const {
  return "1 " + std::to_string(file_size(path_)) + ' ' +
         std::to_string(last_write_time(path_).time_since_epoch().count()) + ' ' + settings +
         unfinished_entry();
}

std::vector<SourceFile> SourceFile::all_in(const Xapian::Database& shard) {
  std::vector<SourceFile> files;
  for (auto key = shard.metadata_keys_begin(kKeyPrefix); key != shard.metadata_keys_end(kKeyPrefix);
       ++key) {
    const std::string entry = shard.get_metadata(*key);
    files.emplace_back(entry.substr(entry.find('\n') + 1));
  }
  return files;
}

std::string SourceFile::term_of(const Xapian::Database& shard, Xapian::docid document) {
  Xapian::TermIterator term = shard.termlist_begin(document);
  term.skip_to(kTermPrefix);
  return term != shard.termlist_end(document) && (*term).starts_with(kTermPrefix) ? *term : "";
}

void SourceFile::forget_stamp(Xapian::WritableDatabase& shard, const std::string& term) {
  if (term.empty()) return;
  const std::string key =
      kKeyPrefix + term.substr(std::string_view(kTermPrefix).size(), kSourceHashDigits);
  const std::string entry = shard.get_metadata(key);
  shard.set_metadata(key, entry.substr(std::min(entry.find('\n'), entry.size())));
}

}  // namespace hanwa
