// The names that encodings go by, after the WHATWG Encoding Standard.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace hanwa {

inline constexpr std::string_view kUtf8 = "UTF-8";
inline constexpr std::string_view kShiftJis = "Shift_JIS";
inline constexpr std::string_view kEucJp = "EUC-JP";
inline constexpr std::string_view kEucKr = "EUC-KR";
inline constexpr std::string_view kIso2022Jp = "ISO-2022-JP";
inline constexpr std::string_view kWindows1252 = "windows-1252";

/// The encodings of Korean and Japanese that only their language tells apart.
inline constexpr std::array kLegacyCharsets = {kShiftJis, kEucJp, kEucKr};

/// The usual name for `label`: EUC-KR for ksc5601 or CP949. Case and punctuation do not count. A
/// label that needs no such help comes back as it is.
std::string charset_of_label(std::string_view label);

}  // namespace hanwa
