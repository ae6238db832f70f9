// Conversion of legacy encodings and UTF-16 to UTF-8.
//
// This uses iconv and not ICU, whose EUC-JP table reads 〜 and − as Windows does. MeCab's own
// dictionaries are converted by iconv, and ours must have the same keys.
#include "io/charset.h"

#include <hanwa/error.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>

#include "text/fields.h"

namespace hanwa {
namespace {

std::string iconv_name_of(const std::string& charset) {
  std::string key;
  for (const char c : charset) {
    if (c != '-' && c != '_') key += to_upper(c);
  }
  if (key == "SHIFTJIS" || key == "SJIS" || key == "XSJIS" || key == "WINDOWS31J") return "CP932";
  if (key == "EUCKR" || key == "KSC56011987" || key == "WINDOWS949") return "CP949";
  return key.starts_with("UTF") ? "UTF-" + key.substr(3) : charset;
}

}  // namespace

bool has_byte_order_mark(std::string_view bytes) {
  return bytes.starts_with(kUtf8Mark) || bytes.starts_with("\xFF\xFE") ||
         bytes.starts_with("\xFE\xFF");
}

Decoder::Decoder(const std::string& charset, const std::string& file_name)
    : converter_(nullptr, &iconv_close) {
  const std::string name = iconv_name_of(charset);
  iconv_t opened = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw Error(file_name + ": unknown encoding \"" + charset + '"');
  converter_.reset(opened);
  if (name.starts_with("UTF-16")) unit_bytes_ = 2;
  if (name.starts_with("UTF-32")) unit_bytes_ = 4;
}

void Decoder::decode(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  char* in = pending_.data();
  std::size_t in_left = pending_.size();
  std::size_t size = text.size();
  while (in_left > 0) {
    text.resize(
        std::max(text.size(), size + 3 * in_left + 8));  // At worst a byte is a half-width kana.
    char* out = text.data() + size;
    std::size_t out_left = text.size() - size;
    const bool has_failed =
        iconv(converter_.get(), &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1);
    size = text.size() - out_left;
    if (!has_failed || errno == EINVAL) break;
    if (errno == E2BIG) continue;
    first_fault_ = std::min(first_fault_, size);
    text.replace(size, 3, "\uFFFD");
    size += 3;
    const std::size_t skipped = std::min(unit_bytes_, in_left);
    in += skipped;
    in_left -= skipped;
  }
  text.resize(size);
  pending_.erase(0, pending_.size() - in_left);
}

std::string convert_to_utf8(std::string_view bytes, const std::string& charset,
                            const std::string& file_name) {
  Decoder decoder(charset, file_name);
  std::string text;
  decoder.decode(bytes, text);
  if (const std::size_t fault = decoder.first_fault(text.size()); fault != std::string::npos) {
    const auto line = std::ranges::count(std::string_view(text).substr(0, fault), '\n') + 1;
    throw Error(file_name + ":" + std::to_string(line) + ": the text is not valid " + charset);
  }
  return text;
}

}  // namespace hanwa
