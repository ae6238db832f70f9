// Reads the "fields" of a configuration.
#pragma once

#include "json_node.h"

namespace hanwa::config {

/// Each member changes the field of its name, or adds one; null removes it.
void read_fields(const JsonNode& object, std::vector<Field>& fields);

}  // namespace hanwa::config
