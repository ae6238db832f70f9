// The names that encodings go by, after the WHATWG Encoding Standard.
#include "io/charset_labels.h"

#include <algorithm>

#include "text/fields.h"
#include "text/script.h"

namespace hanwa {
namespace {

struct Labels {
  std::string_view charset;
  std::string_view keys;  ///< in lower case, without punctuation
};

/// The standard's labels wherever ICU lacks them or means a smaller set by them, and the names of
/// Windows' code pages.
constexpr auto kLabels = std::to_array<Labels>({
    {kUtf8, "utf8 unicode11utf8 unicode20utf8 xunicode20utf8 utf8sig cp65001"},
    {"UTF-16LE", "utf16 utf16le csunicode iso10646ucs2 ucs2 unicode unicodefeff"},
    {"UTF-16BE", "utf16be unicodefffe"},
    {"UTF-32LE", "utf32 utf32le"},
    {kShiftJis, "shiftjis csshiftjis ms932 mskanji sjis windows31j xsjis cp932 windows932"},
    {kEucJp, "eucjp cseucpkdfmtjapanese xeucjp ujis cp51932"},
    {kIso2022Jp, "iso2022jp csiso2022jp jis cp50220 cp50221"},
    {kEucKr,
     "euckr cseuckr csksc56011987 isoir149 korean ksc56011987 ksc56011989 ksc5601 windows949 "
     "cp949 ms949 uhc xwindows949"},
    {kWindows1252,
     "windows1252 ansix341968 ascii cp1252 cp819 csisolatin1 ibm819 iso88591 isoir100 "
     "iso885911987 l1 latin1 usascii xcp1252"},
    {"windows-1254", "csisolatin5 iso88599 isoir148 iso885991989 l5 latin5 xcp1254"},
    {"windows-874", "dos874 iso885911 tis620"},
    {"gb18030", "chinese csgb2312 csiso58gb231280 gb2312 gb231280 gbk isoir58 xgbk"},
    {"Big5-HKSCS", "big5 cnbig5 csbig5 xxbig5"},
});

}  // namespace

std::string charset_of_label(std::string_view label) {
  std::string key;
  for (const char c : label) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_digit(byte) || is_ascii_letter(byte)) key += to_lower(c);
  }
  for (const auto& [charset, keys] : kLabels) {
    if (std::ranges::count(split_words(keys), key) > 0) return std::string(charset);
  }
  return std::string(trim(label));
}

}  // namespace hanwa
