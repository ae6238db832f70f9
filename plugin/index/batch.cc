// Changes to one shard, which any thread may analyse before they are written in their turn.
#include "index/batch.h"

namespace hanwa {

void Batch::add(Change change) {
  if (const auto* addition = std::get_if<Addition>(&change))
    record_bytes_ += addition->record.json().size();
  changes_.push_back(std::move(change));
}

Batch Batch::take_front(std::size_t most_bytes) {
  if (most_bytes >= byte_count()) return std::exchange(*this, {});
  Batch front;
  for (; front.byte_count() < most_bytes; changes_.pop_front())
    front.add(std::move(changes_.front()));
  record_bytes_ -= front.record_bytes_;
  return front;
}

void Batch::analyse(Makers& makers) {
  if (run.empty()) {
    for (const Change& change : changes_) {
      if (const auto* addition = std::get_if<Addition>(&change))
        documents_.push_back(makers.documents.make(addition->record, addition->source_term));
    }
    return;
  }
  for (; !changes_.empty(); changes_.pop_front()) {
    if (const auto* addition = std::get_if<Addition>(&changes_.front())) {
      makers.runs.add(addition->record, addition->source_term);
    } else {
      const auto& [key, value] = std::get<MetadataEntry>(changes_.front());
      run_metadata_[key] = value;
    }
  }
  makers.runs.write(run);
}

void Batch::write(ShardWriter& shard) {
  if (!run.empty()) shard.add_run(run, run_metadata_);
  auto document = documents_.begin();
  for (const Change& change : changes_) {
    if (const auto* addition = std::get_if<Addition>(&change)) {
      shard.put(id_term(addition->record.id()), *document++, addition->record.json().size());
    } else {
      const auto& [key, value] = std::get<MetadataEntry>(change);
      shard.set_metadata(key, value);
    }
  }
  // Freed here, where no lock is held.
  changes_.clear();
  documents_.clear();
  if (then) then(shard);
}

}  // namespace hanwa
