// A document as a JSON object of fields.
#include <hanwa/record.h>

#include "database/parsed_record.h"

namespace hanwa {

Record to_record(ParsedRecord parsed) {
  return Record(std::make_shared<const ParsedRecord>(std::move(parsed)));
}

Record Record::from_json(std::string json) { return to_record({std::move(json), ""}); }

const std::string& Record::to_json() const { return parsed_->json(); }

std::vector<std::string> Record::values(std::string_view field) const {
  const std::vector<std::string_view> views = parsed_->values(field);
  return {views.begin(), views.end()};
}

}  // namespace hanwa
