// A query parser that knows the fields of a configuration.
#include "search/field_parser.h"

#include "database/field_values.h"
#include "database/parsed_record.h"

namespace hanwa {
namespace {

class FilterValues : public Xapian::FieldProcessor {
 public:
  explicit FilterValues(Field field) : field_(std::move(field)) {}

  Xapian::Query operator()(const std::string& value) override {
    if (field_.type == Field::Type::id) return {id_term(value)};
    if (field_.type == Field::Type::filter) return {filter_term(field_, value)};
    return between(value, value);
  }

  /// Either end may be empty.
  Xapian::Query between(const std::string& first, const std::string& last) const {
    const Xapian::valueno slot = field_.slot.value_or(Xapian::BAD_VALUENO);
    const auto bound = [&](const std::string& value, DateEnd end) {
      if (std::optional<std::string> sortable = sortable_value(field_, value, end))
        return *sortable;
      throw Xapian::QueryParserError(bad_value_message(field_, value));
    };
    const std::string least = first.empty() ? "" : bound(first, DateEnd::first_day);
    if (last.empty()) return {Xapian::Query::OP_VALUE_GE, slot, least};
    const std::string most = bound(last, DateEnd::last_day);
    return least.empty() ? Xapian::Query(Xapian::Query::OP_VALUE_LE, slot, most)
                         : Xapian::Query(Xapian::Query::OP_VALUE_RANGE, slot, least, most);
  }

 private:
  Field field_;
};

class RangeValues : public Xapian::RangeProcessor {
 public:
  explicit RangeValues(const Field& field)
      : RangeProcessor(field.slot.value_or(Xapian::BAD_VALUENO), field.name + ':'),
        values_(field) {}

  Xapian::Query operator()(const std::string& first, const std::string& last) override {
    return values_.between(first, last);
  }

 private:
  FilterValues values_;
};

}  // namespace

QueryParser parser_for(const std::vector<Field>& fields) {
  QueryParser parser;
  parser.set_default_op(Xapian::Query::OP_AND);
  const auto add_filter = [&](const Field& field) {
    parser.add_boolean_prefix(field.name,
                              std::make_unique<FilterValues>(field).release()->release());
  };
  add_filter({.name = "id", .type = Field::Type::id});
  for (const Field& field : fields) {
    if (field.type == Field::Type::text) {
      parser.add_prefix(field.name, field.prefix);
    } else if (field.name != "id") {
      add_filter(field);
    }
    if (field.slot)
      parser.add_rangeprocessor(std::make_unique<RangeValues>(field).release()->release());
  }
  return parser;
}

}  // namespace hanwa
