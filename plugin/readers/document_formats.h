// Tells the files that another program reads: by a converter, a name, a place or their first bytes.
#pragma once

#include <hanwa/converters.h>

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "readers/readers.h"

namespace hanwa {

/// True of the formats that `read_documents` takes, and `read_records` does not.
constexpr bool is_document_format(InputFormat format) { return format >= InputFormat::office; }

/// The one with the longest extension that ends `name`, or null.
const Converter* converter_for(const std::string& name, std::span<const Converter> converters);

/// By the signature that `start` has, if any.
std::optional<InputFormat> document_format_in(std::string_view start);

/// Enough of a regular file for `document_format_in`; empty for any other.
std::string start_of_file(const std::filesystem::path& path);

bool is_maildir(const std::filesystem::path& folder);

/// As `format_of`, but it also knows converters, Maildirs and signatures.
std::optional<InputFormat> format_of_file(const std::filesystem::path& path,
                                          std::span<const Converter> converters);

/// What files like `name` are counted as when they are passed over: `.jpg`, or `no extension`.
std::string kind_of_file(const std::filesystem::path& name);

}  // namespace hanwa
