// Conversion of one known encoding to UTF-8.
#include "io/charset.h"

#include <hanwa/error.h>
#include <iconv.h>
#include <unicode/ucnv.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "io/charset_labels.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

using namespace std::string_view_literals;

UConverter* open_icu(const std::string& charset) {
  const char* name = charset.c_str();
  if (charset == kShiftJis) name = "windows-31j";
  if (charset == kEucKr) name = "windows-949";
  if (charset == kIso2022Jp) name = "ISO-2022-JP-2";  // It adds JIS X 0212.
  UErrorCode status = U_ZERO_ERROR;
  UConverter* converter = charset.empty() ? nullptr : ucnv_open(name, &status);
  if (converter != nullptr)
    ucnv_setToUCallBack(converter, UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
  return converter;
}

void add_fault(Converted& out) {
  out.faults.push_back(out.text.size());
  append_utf8(out.text, kReplacementChar);
}

/// ICU reads six signs of JIS X 0208 as Windows does. MeCab's dictionaries have them as JIS does.
char32_t as_in_jis(char32_t c) {
  const std::size_t at = U"～∥－￠￡￢"sv.find(c);
  return at == std::u32string_view::npos ? c : U"〜‖−¢£¬"sv[at];
}

/// ICU's Shift_JIS is IBM's, which exchanges three control codes.
char32_t as_in_ascii(char32_t c) {
  const std::size_t at = U"\x1C\x7F\x1A"sv.find(c);
  return at == std::u32string_view::npos ? c : U"\x1A\x1C\x7F"sv[at];
}

std::size_t copy_utf8(std::string_view bytes, Ending ending, Converted& out) {
  if (ending == Ending::open && !bytes.empty()) {
    const std::size_t last = char_boundary(bytes, bytes.size() - 1);
    if (find_invalid_utf8(bytes.substr(last)) == 0) bytes = bytes.substr(0, last);
  }
  for (std::size_t at = 0, run = 0;
       (run = find_invalid_utf8(bytes.substr(at))) != std::string_view::npos; at += run + 1) {
    out.faults.push_back(out.text.size() + at + run);
  }
  out.text += bytes;
  return bytes.size();
}

}  // namespace

std::string_view charset_of_mark(std::string_view bytes) {
  if (bytes.starts_with(kUtf8Mark)) return kUtf8;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  return bytes.starts_with("\xFE\xFF") ? "UTF-16BE" : "";
}

bool is_known_charset(std::string_view label) {
  try {
    return !Decoder(label, "").charset().empty();
  } catch (const Error&) {
    return false;
  }
}

std::size_t legacy_char_bytes(std::string_view charset, std::string_view bytes) {
  const char32_t lead = static_cast<unsigned char>(bytes[0]);
  if (charset == kShiftJis) return in_range(lead, 0x81, 0x9F) || in_range(lead, 0xE0, 0xFC) ? 2 : 1;
  if (charset == kEucKr) return in_range(lead, 0x81, 0xFE) ? 2 : 1;
  if (lead == 0x8F)
    return bytes.size() < 2 || in_range(static_cast<unsigned char>(bytes[1]), 0xA1, 0xFE) ? 3 : 2;
  return lead == 0x8E || in_range(lead, 0xA1, 0xFE) ? 2 : 1;
}

Decoder::Decoder(std::string_view label, const std::string& file_name)
    : charset_(charset_of_label(label)),
      icu_(open_icu(charset_), [](UConverter* converter) { ucnv_close(converter); }),
      iconv_(nullptr, &iconv_close) {
  if (icu_) return;
  iconv_t opened = iconv_open("UTF-8", charset_.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw Error(file_name + ": unknown encoding \"" + std::string(label) + '"');
  iconv_.reset(opened);
}

std::size_t Decoder::decode(std::string_view bytes, Ending ending, Converted& out) {
  if (charset_ == kUtf8) return copy_utf8(bytes, ending, out);
  if (bytes.data() == nullptr) bytes = "";
  return icu_ ? decode_by_icu(bytes, ending, out) : decode_by_iconv(bytes, ending, out);
}

std::size_t Decoder::decode_by_icu(std::string_view bytes, Ending ending, Converted& out) {
  constexpr std::size_t kUnitsAtOnce = 2048;
  units_.resize(kUnitsAtOnce);
  unit_origins_.resize(kUnitsAtOnce);
  // These have no state, so ICU is made to keep no bytes, and the web's rule says where to go on.
  const bool is_legacy = std::ranges::count(kLegacyCharsets, charset_) > 0;
  for (std::string_view rest = bytes;;) {
    // No encoding gives two units for a byte, so a surrogate pair is never cut.
    const std::string_view part = rest.substr(0, kUnitsAtOnce / 2 - 8);
    const bool is_last = part.size() == rest.size();
    const char* source = part.data();
    char16_t* target = units_.data();
    UErrorCode status = U_ZERO_ERROR;
    ucnv_toUnicode(icu_.get(), &target, units_.data() + units_.size(), &source,
                   part.data() + part.size(), unit_origins_.data(),
                   static_cast<UBool>(is_legacy || (is_last && ending == Ending::closed)), &status);
    append_units(static_cast<std::size_t>(target - units_.data()), part, out);
    auto taken = static_cast<std::size_t>(source - part.data());
    if (U_SUCCESS(status) != 0 && is_last) return bytes.size();
    if (U_FAILURE(status) != 0 && status != U_BUFFER_OVERFLOW_ERROR && !is_legacy) add_fault(out);
    if (U_FAILURE(status) != 0 && is_legacy) {
      std::array<char, 32> invalid{};
      auto invalid_size = static_cast<std::int8_t>(invalid.size());
      status = U_ZERO_ERROR;
      ucnv_getInvalidChars(icu_.get(), invalid.data(), &invalid_size, &status);
      ucnv_resetToUnicode(icu_.get());
      taken -= static_cast<std::uint8_t>(invalid_size);
      const std::size_t start = taken;
      const std::size_t end = start + legacy_char_bytes(charset_, rest.substr(start));
      if (end > rest.size() && ending == Ending::open) return bytes.size() - rest.size() + start;
      if (end <= part.size() || is_last) {
        add_fault(out);
        // A byte of ASCII is never part of a bad character.
        for (++taken; taken < std::min(end, rest.size()) && (rest[taken] & 0x80) != 0;) ++taken;
      }
    }
    rest.remove_prefix(taken);
  }
}

void Decoder::append_units(std::size_t unit_count, std::string_view bytes, Converted& out) const {
  const bool is_shift_jis = charset_ == kShiftJis;
  const bool is_euc_jp = charset_ == kEucJp;
  const bool is_euc = is_euc_jp || charset_ == kEucKr;
  const bool is_iso_2022_jp = charset_ == kIso2022Jp;
  for (std::size_t at = 0; at < unit_count; ++at) {
    char32_t c = units_[at];
    if (U16_IS_LEAD(c) && at + 1 < unit_count)
      c = 0x10000 + ((c & 0x3FF) << 10 | (units_[++at] & 0x3FFU));
    // The prefix 8F marks JIS X 0212, whose tilde is a tilde.
    if (is_iso_2022_jp ||
        (is_euc_jp && bytes[static_cast<std::size_t>(unit_origins_[at])] != '\x8F'))
      c = as_in_jis(c);
    if (is_shift_jis && c < 0x80) c = as_in_ascii(c);
    // ICU fills the gaps of these with control codes and private characters.
    if (is_euc && (in_range(c, 0x80, 0x9F) || in_range(c, 0xE000, 0xF8FF))) {
      add_fault(out);
    } else {
      append_utf8(out.text, c);
    }
  }
}

std::size_t Decoder::decode_by_iconv(std::string_view bytes, Ending ending, Converted& out) {
  std::string input(bytes);
  char* source = input.data();
  std::size_t source_left = input.size();
  std::array<char, 4096> buffer{};
  const auto convert = [&](char** from) {
    char* target = buffer.data();
    std::size_t room = buffer.size();
    const bool has_failed =
        iconv(iconv_.get(), from, &source_left, &target, &room) == static_cast<std::size_t>(-1);
    const int error = has_failed ? errno : 0;
    out.text.append(buffer.data(), target);
    return error;
  };
  while (source_left > 0) {
    const int error = convert(&source);
    if (error == EINVAL && ending == Ending::open) break;
    if (error == 0 || error == E2BIG) continue;
    add_fault(out);
    const std::size_t skipped = source_left > 1 && (source[0] & source[1] & 0x80) != 0 ? 2 : 1;
    source += skipped;
    source_left -= skipped;
  }
  if (ending == Ending::closed) convert(nullptr);
  return bytes.size() - source_left;
}

std::string convert_to_utf8(std::string_view bytes, std::string_view charset,
                            const std::string& file_name) {
  Converted out;
  Decoder(charset, file_name).decode(bytes, Ending::closed, out);
  if (out.faults.empty()) return std::move(out.text);
  const auto line = std::ranges::count(std::string_view(out.text).substr(0, out.faults[0]), '\n');
  throw Error(file_name + ":" + std::to_string(line + 1) + ": the text is not valid " +
              std::string(charset));
}

}  // namespace hanwa
