// Reads the "fields" of a configuration.
#pragma once

#include "json_node.h"

namespace hanwa::config {

/// Each member changes the field of its name, or adds one; null removes it.
void read_fields(const JsonNode& object, std::vector<Field>& fields);

/// The fields that `to_json` wrote, just as they are and in their order.
std::vector<Field> read_recorded_fields(const JsonNode& object);

}  // namespace hanwa::config
