// The ids of records that have none of their own: their file's name, and their place in it.
#include "index/place_ids.h"

#include "lexicon/dictionary.h"
#include "readers/input_files.h"
#include "text/fields.h"

namespace hanwa {
namespace {

std::string hash_suffix(std::string_view bytes) { return '#' + to_hex(hash_bytes(bytes)); }

}  // namespace

bool PlaceIds::is_held_by_another(const std::string& id, const ParsedRecord& record,
                                  const SourceFile* source) {
  bool is_held = false;
  database_->read([&](const Xapian::Database& database) {
    const Xapian::PostingIterator holder = database.postlist_begin(id_term(id));
    if (holder == Xapian::PostingIterator()) return;
    if (source == nullptr) {
      is_held = !database.get_document(*holder).get_data().ends_with(trim(record.json()));
      return;
    }
    const std::string term = SourceFile::term_of(database, *holder);
    const auto file = term.empty() ? files_->end() : files_->find(SourceFile::key_of(term));
    // The id of a file that is gone passes on, so that a folder may move without being doubled.
    std::error_code error;
    is_held = file != files_->end() && file->first != source->key() &&
              exists(file->second.source.path(), error) &&
              !equivalent(file->second.source.path(), source->path(), error);
  });
  return is_held;
}

std::string PlaceIds::id_for(const ParsedRecord& record, const SourceFile* source,
                             const std::string& name, const std::string& place) {
  std::string id = name + place;
  if (source != nullptr &&
      first_key_by_name_.try_emplace(name, source->key()).first->second != source->key())
    return name + hash_suffix(source->path().string()) + place;
  if (!is_held_by_another(id, record, source)) return id;
  if (source == nullptr) return id + hash_suffix(trim(record.json()));
  const std::string absolute_name = composed_name(source->path().string());
  return (absolute_name != name ? absolute_name : name + hash_suffix(source->path().string())) +
         place;
}

}  // namespace hanwa
