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

/// The size of the `name:` of an id or a filter that `text` starts with, or 0.
std::size_t filter_name_size(std::string_view text, const std::vector<Field>& fields) {
  for (const Field& field : fields) {
    const bool is_exact = field.type == Field::Type::filter || field.type == Field::Type::id;
    if (is_exact && text.starts_with(field.name + ':')) return field.name.size() + 1;
  }
  return text.starts_with("id:") ? 3 : 0;
}

/// Up to a space, a quote, or a `)` that is not its own.
std::string_view value_at_start_of(std::string_view text) {
  std::size_t size = 0;
  for (int depth = 0; size < text.size(); ++size) {
    const char c = text[size];
    depth += c == '(' ? 1 : 0;
    if (static_cast<unsigned char>(c) <= ' ' || c == '"' || (c == ')' && --depth < 0)) break;
    if (text.substr(size).starts_with("\u3000")) break;
  }
  return text.substr(0, size);
}

}  // namespace

std::string with_bracketed_values_quoted(std::string_view query, const std::vector<Field>& fields) {
  if (query.find(')') == std::string_view::npos) return std::string(query);
  std::string quoted;
  bool is_in_phrase = false;
  while (!query.empty()) {
    const bool starts_word = quoted.empty() || quoted.ends_with("\u3000") ||
                             std::string_view(" \t\n(+-").find(quoted.back()) != std::string::npos;
    const std::size_t name_size =
        starts_word && !is_in_phrase ? filter_name_size(query, fields) : 0;
    if (name_size == 0) {
      if (query[0] == '"') is_in_phrase = !is_in_phrase;
      quoted += query[0];
      query.remove_prefix(1);
      continue;
    }
    const std::string_view value = value_at_start_of(query.substr(name_size));
    const char* quote = value.find(')') != std::string_view::npos ? "\"" : "";
    quoted.append(query.substr(0, name_size)).append(quote).append(value).append(quote);
    query.remove_prefix(name_size + value.size());
  }
  return quoted;
}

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
