// Reads the "converters" object of a configuration.
#pragma once

#include <hanwa/converters.h>

#include <filesystem>
#include <vector>

#include "json_node.h"

namespace hanwa::config {

/// A program's relative path starts from `folder`; a bare name is left for `PATH`.
std::vector<Converter> read_converters(const JsonNode& object, const std::filesystem::path& folder);

}  // namespace hanwa::config
