// Turns a record into a Xapian document, by the configuration's fields.
#include "index/document_maker.h"

#include "database/field_values.h"
#include "text/fields.h"

namespace hanwa {

std::vector<std::string> check_fields(const ParsedRecord& record, std::span<const Field> fields) {
  std::vector<std::string> faults;
  bool has_text = record.candidates().has_value();
  for (const Field& field : fields) {
    for (const std::string_view value : record.values(field.name)) {
      has_text |= field.type == Field::Type::text;
      if (field.slot && !trim(value).empty() && !sortable_value(field, value))
        faults.push_back(bad_value_message(field, value));
    }
  }
  if (!has_text)
    throw Error(
        R"(the document has no "text" or "title", nor another text field of the configuration)");
  return faults;
}

void DocumentMaker::add_text(const Field& field, std::string_view text) {
  const auto index = [&](Xapian::termcount weight, std::string_view prefix) {
    if (generator_.get_termpos() > 0) generator_.increase_termpos();
    generator_.index_text(text, weight, prefix);
  };
  if (!field.prefix.empty()) index(1, field.prefix);
  if (field.weight > 0) index(field.weight, {});
}

Xapian::Document DocumentMaker::make(const ParsedRecord& record) {
  Xapian::Document document;
  generator_.set_document(document);
  generator_.set_language(record.language().value_or(language_));
  generator_.index_text("");  // A document with no words still needs its marker.
  for (const Field& field : fields_) {
    for (const std::string_view value : record.values(field.name)) {
      if (trim(value).empty()) continue;
      if (field.type == Field::Type::text) add_text(field, value);
      if (field.type == Field::Type::filter) document.add_boolean_term(filter_term(field, value));
      if (!field.slot) continue;
      if (const std::optional<std::string> sortable = sortable_value(field, value))
        document.add_value(*field.slot, *sortable);
    }
  }
  if (const std::optional<CandidateText> candidates = record.candidates()) {
    generator_.increase_termpos();
    generator_.index_candidates(*candidates);
  }
  generator_.set_document(Xapian::Document());
  document.add_boolean_term(id_term(record.id()));
  document.set_data(record.to_stored());
  return document;
}

}  // namespace hanwa
