// What a record is turned into, by the configuration's fields.
#include "index/document_builder.h"

#include "database/field_values.h"
#include "text/fields.h"

namespace hanwa {

/// As in Xapian's generator, so that no phrase runs from one text into the next.
constexpr Xapian::termpos kPositionsBetweenTexts = 100;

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

void DocumentBuilder::add_text(const Field& field, std::string_view text) {
  const auto index = [&](Xapian::termcount weight, std::string_view prefix) {
    if (get_termpos() > 0) increase_termpos(kPositionsBetweenTexts);
    index_text(text, weight, prefix);
  };
  if (!field.prefix.empty()) index(1, field.prefix);
  if (field.weight > 0) index(field.weight, {});
}

void DocumentBuilder::add_fields(const ParsedRecord& record, std::string_view source_term) {
  start(record.language().value_or(language_));
  for (const Field& field : fields_) {
    for (const std::string_view value : record.values(field.name)) {
      if (trim(value).empty()) continue;
      if (field.type == Field::Type::text) add_text(field, value);
      if (field.type == Field::Type::filter) add_boolean_term(filter_term(field, value));
      if (!field.slot) continue;
      if (const std::optional<std::string> sortable = sortable_value(field, value))
        add_value(*field.slot, *sortable);
    }
  }
  if (const std::optional<CandidateText> candidates = record.candidates()) {
    increase_termpos(kPositionsBetweenTexts);
    index_candidates(*candidates);
  }
  add_boolean_term(id_term(record.id()));
  if (!source_term.empty()) add_boolean_term(source_term);
}

}  // namespace hanwa
