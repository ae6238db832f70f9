// Decodes the text of mail with hanwa's charsets, which have 똠 and ① where the system's lack them.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// UTF-8 for `bytes`. Where `label` is missing or wrong, the encoding is detected. Writes a fault
/// frame for what cannot be decoded.
std::string decode_mail_text(std::string_view bytes, std::string_view label);

/// Unfolds a header, and decodes its encoded words (RFC 2047). Raw bytes are taken to be in
/// `label`.
std::string decode_mail_header(std::string_view raw, std::string_view label);

}  // namespace hanwa
