// Options from JSON, and back. docs/configuration.md lists the keys.
#pragma once

#include <hanwa/error.h>
#include <hanwa/options.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace hanwa {

/// Reads a preset (`default`, `nouns`, `recall`) or a file, with the user dictionaries and synonym
/// files that it names. Throws `ConfigError` with the file, the line and the nearest valid name.
/// `encoding` is that of any file which is not UTF-8; it is detected if empty.
HANWA_API Options load_config(const std::string& preset_or_path, const std::string& encoding = {});

/// As `load_config`, for JSON text. Relative paths in it start from `folder`.
HANWA_API Options parse_config(std::string_view json, const std::filesystem::path& folder = ".");

/// Every setting, user words included, in a form that `parse_config` reads back.
HANWA_API std::string to_json(const Options& options);

}  // namespace hanwa
