// The half of the inverter that gathers documents.
#include "index/glass/inverter.h"

#include <limits>

namespace hanwa::glass {

void Inverter::start_span(std::uint32_t wdf_increment) {
  spans_.push_back(
      {static_cast<std::uint32_t>(occurrences_.size()), document_count() + 1, wdf_increment});
  wdf_increment_ = wdf_increment;
}

/// Keeps the document's values in the order of their slots.
void Inverter::add_value(std::uint32_t slot, std::string_view value) {
  const auto first = values_.begin() + (documents_.empty() ? 0 : documents_.back().values_end);
  auto place = std::ranges::lower_bound(first, values_.end(), slot, {}, &Value::slot);
  if (place != values_.end() && place->slot == slot) place = values_.erase(place);
  if (value.empty()) return;
  values_.insert(place, {slot, document_count() + 1, value_bytes_.size(), value.size()});
  value_bytes_ += value;
}

DocumentId Inverter::end_document(std::string_view data) {
  if (occurrences_.size() > std::numeric_limits<std::uint32_t>::max()) {
    discard_document();
    throw DatabaseError("a document has too many words; divide it");
  }
  data_.append(data);
  documents_.push_back({static_cast<std::uint32_t>(occurrences_.size()),
                        static_cast<std::uint32_t>(values_.size()), data_.size()});
  wdf_increment_ = kNoSpan;
  return document_count();
}

void Inverter::discard_document() {
  const Document last = documents_.empty() ? Document{} : documents_.back();
  occurrences_.resize(last.occurrences_end);
  values_.resize(last.values_end);
  while (!spans_.empty() && spans_.back().document > document_count()) spans_.pop_back();
  wdf_increment_ = kNoSpan;
}

void Inverter::set_metadata(std::string_view name, std::string_view value) {
  check_metadata_name(name);
  metadata_.insert_or_assign(std::string(name), value);
}

std::size_t Inverter::byte_count() const {
  return 2 * occurrences_.size() * sizeof(Pair) + spans_.size() * sizeof(Span) +
         documents_.size() * (sizeof(Document) + sizeof(Slice)) +
         2 * values_.size() * sizeof(Value) + value_bytes_.size() + data_.size();
}

void Inverter::clear() {
  documents_.clear();
  discard_document();
  value_bytes_.clear();
  data_.resize(0);
  metadata_.clear();
}

void Inverter::write(const Target& target) {
  discard_document();
  try {
    write_tables(target);
  } catch (...) {
    clear();
    throw;
  }
  clear();
}

}  // namespace hanwa::glass
