// Tells the encoding of a Korean or Japanese file from its bytes.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// True for bytes that mean the same in every encoding that is detected, and so tell nothing.
bool is_plain_ascii(std::string_view bytes);

/// The iconv name of the encoding of `sample`, which may be cut short at its end. A byte-order mark
/// decides, and so does valid UTF-8; then comes `declared`, if not empty. Throws `Error`, starting
/// with `file_name`, where the bytes fit no encoding or several.
std::string detect_encoding(std::string_view sample, const std::string& declared,
                            const std::string& file_name);

/// A whole file as UTF-8, without its byte-order mark. Throws `Error`.
std::string decode_file(std::string_view bytes, const std::string& declared,
                        const std::string& file_name);

}  // namespace hanwa
