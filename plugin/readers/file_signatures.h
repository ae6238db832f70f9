// The first bytes of the binary formats that hanwa reads.
#pragma once

#include <string_view>

namespace hanwa {

inline constexpr std::string_view kPdfSignature = "%PDF-";
inline constexpr std::string_view kZipSignature = "PK\3\4";
inline constexpr std::string_view kOleSignature = "\xD0\xCF\x11\xE0";
inline constexpr std::string_view kOldHwpSignature = "HWP Document File V";

}  // namespace hanwa
