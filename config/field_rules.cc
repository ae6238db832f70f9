// Reads the "fields" of a configuration.
#include "field_rules.h"

#include <climits>
#include <utility>

#include "text/fields.h"

namespace hanwa::config {
namespace {

/// Omega keeps the lower slots for itself.
constexpr unsigned kFirstFreeSlot = 10;
constexpr std::size_t kLongestPrefix = 64;

/// By Xapian's convention: X, and the name in capitals.
std::string prefix_for(std::string name) {
  std::ranges::transform(name, name.begin(), to_upper);
  return 'X' + name + ':';
}

void check_prefix(const JsonNode& node, const Field& field, std::span<const Field> others) {
  const std::string& prefix = field.prefix;
  if (prefix.empty()) {
    if (field.type == Field::Type::filter) node.fail("a filter needs a prefix");
    return;
  }
  const bool is_reserved = prefix[0] == 'Q' || prefix[0] == 'Z' || prefix == "X" ||
                           prefix.starts_with("XF:") || prefix == "XF" ||
                           prefix.starts_with("XHANWA");
  if (prefix[0] < 'A' || prefix[0] > 'Z' || prefix.size() > kLongestPrefix || is_reserved) {
    node.fail("the prefix \"" + prefix +
              "\" cannot be used; give one that starts with a capital, has at most 64 bytes, and "
              "is not Q, Z, XF or XHANWA");
  }
  const auto clash = std::ranges::find_if(others, [&](const Field& other) {
    return other.prefix == prefix && other.type != field.type;
  });
  if (clash != others.end())
    node.fail("the prefix \"" + prefix + "\" belongs to \"" + clash->name + '"');
}

Field read_field(const JsonNode& object, Field field, bool is_new, std::span<const Field> others) {
  constexpr int kMostWeight = 1000;
  bool has_prefix = !is_new;
  bool is_sortable = field.slot.has_value();
  object.read_members(std::vector<Named<JsonNode::Reader>>{
      {"type",
       [&](const JsonNode& node) {
         if (std::exchange(field.type, node.as_choice(kFieldTypeNames)) == field.type) return;
         field = {field.name, field.type};
         has_prefix = is_sortable = false;
       }},
      {"prefix",
       [&](const JsonNode& node) {
         field.prefix = node.as_string();
         has_prefix = true;
       }},
      {"weight",
       [&](const JsonNode& node) {
         field.weight = static_cast<unsigned>(node.as_int(0, kMostWeight));
       }},
      {"sortable", [&](const JsonNode& node) { is_sortable = node.as_bool(); }},
      {"slot",
       [&](const JsonNode& node) {
         field.slot = node.as_int(0, INT_MAX);
         is_sortable = true;
       }},
  });
  if (!has_prefix && field.type <= Field::Type::filter) field.prefix = prefix_for(field.name);

  const auto is_taken = [&](unsigned slot) {
    return std::ranges::count(others, std::optional(slot), &Field::slot) > 0;
  };
  if (!is_sortable && field.type != Field::Type::number && field.type != Field::Type::date) {
    field.slot.reset();
  } else if (!field.slot) {
    unsigned slot = kFirstFreeSlot;
    while (is_taken(slot)) ++slot;
    field.slot = slot;
  }
  return field;
}

void check_field(const JsonNode& node, const std::string& name, std::vector<Field> fields) {
  const auto place = std::ranges::find(fields, name, &Field::name);
  const Field field = *place;
  fields.erase(place);
  check_prefix(node, field, fields);
  if (field.slot && std::ranges::count(fields, field.slot, &Field::slot) > 0)
    node.fail("another field has the slot " + std::to_string(*field.slot));
}

}  // namespace

void read_fields(const JsonNode& object, std::vector<Field>& fields) {
  const auto members = object.members();
  for (const auto& member : members) {
    if (member.second.is_null())
      std::erase_if(fields, [&](const Field& field) { return field.name == member.first; });
  }
  for (const auto& [name, node] : members) {
    if (node.is_null()) continue;
    if (trim(name).empty()) node.fail("a field needs a name");
    auto place = std::ranges::find(fields, name, &Field::name);
    const bool is_new = place == fields.end();
    const Field old = is_new ? Field{name} : *place;
    if (!is_new) place = fields.erase(place);
    fields.insert(place, read_field(node, old, is_new, fields));
  }
  // Only now, as one field may take the slot or the prefix that a later one gives up.
  for (const auto& [name, node] : members) {
    if (!node.is_null()) check_field(node, name, fields);
  }
}

std::vector<Field> read_recorded_fields(const JsonNode& object) {
  std::vector<Field> fields;
  for (const auto& [name, node] : object.members()) {
    if (node.is_null()) continue;
    Field& field = fields.emplace_back(Field{name});
    node.read_members(std::vector<Named<JsonNode::Reader>>{
        {"type", [&](const JsonNode& value) { field.type = value.as_choice(kFieldTypeNames); }},
        {"prefix", [&](const JsonNode& value) { field.prefix = value.as_string(); }},
        {"weight", [&](const JsonNode& value) { field.weight = value.as_int(0, INT_MAX); }},
        {"slot", [&](const JsonNode& value) { field.slot = value.as_int(0, INT_MAX); }},
        {"sortable", [](const JsonNode&) {}},  // Written only where there is no slot.
    });
  }
  return fields;
}

}  // namespace hanwa::config
