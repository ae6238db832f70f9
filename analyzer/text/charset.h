// Conversion of legacy encodings and UTF-16 to UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

inline constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

/// Converts `bytes` from the named charset. Throws `Error`, starting with `file_name` and the line,
/// for an unknown charset or bytes that do not belong to it.
std::string convert_to_utf8(std::string_view bytes, const std::string& charset,
                            const std::string& file_name);

bool has_byte_order_mark(std::string_view bytes);

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark, as UTF-8 without the mark.
/// Throws `Error` for any other encoding.
std::string decode_unicode(std::string_view bytes, const std::string& file_name);

}  // namespace hanwa
