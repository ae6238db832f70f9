// Conversion of legacy encodings and UTF-16 to UTF-8.
//
// This uses iconv and not ICU, whose EUC-JP table reads 〜 and − as Windows does. MeCab's own
// dictionaries are converted by iconv, and ours must have the same keys.
#include "text/charset.h"

#include <hanwa/error.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <memory>

namespace hanwa {

std::string convert_to_utf8(std::string_view bytes, const std::string& charset,
                            const std::string& file_name) {
  iconv_t opened = iconv_open("UTF-8", charset.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw Error(file_name + ": unknown charset \"" + charset + '"');
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, &iconv_close);
  std::string text(bytes.size() * 3, '\0');    // At worst one byte is a half-width kana.
  char* in = const_cast<char*>(bytes.data());  // iconv only reads it.
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  text.resize(text.size() - out_left);
  if (in_left != 0) {
    throw Error(file_name + ":" + std::to_string(std::ranges::count(text, '\n') + 1) +
                ": the text is not valid " + charset + "; save or convert the file as " + charset);
  }
  return text;
}

bool has_byte_order_mark(std::string_view bytes) {
  return bytes.starts_with(kUtf8Mark) || bytes.starts_with("\xFF\xFE") ||
         bytes.starts_with("\xFE\xFF");
}

std::string decode_unicode(std::string_view bytes, const std::string& file_name) {
  if (bytes.starts_with(kUtf8Mark)) {
    bytes.remove_prefix(kUtf8Mark.size());
  } else if (has_byte_order_mark(bytes)) {
    return convert_to_utf8(bytes, "UTF-16", file_name);
  }
  if (bytes.find('\0') != std::string_view::npos) {
    throw Error(file_name + ": the file is binary, or UTF-16 without a byte-order mark; " +
                "save it as UTF-8");
  }
  return convert_to_utf8(bytes, "UTF-8", file_name);
}

}  // namespace hanwa
