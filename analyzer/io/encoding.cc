// Tells the encoding of a Korean or Japanese file from its bytes.
#include "io/encoding.h"

#include <hanwa/error.h>

#include <algorithm>
#include <array>

#include "io/charset.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

bool has_jis_escape(std::string_view bytes) {
  return bytes.find("\x1B$B") != std::string_view::npos ||
         bytes.find("\x1B$@") != std::string_view::npos;
}

/// Legacy text is seldom valid UTF-8 for long, so a damaged UTF-8 file still has far more good
/// sequences than bad bytes. So has a file of ASCII with a stray byte.
bool is_mostly_utf8(std::string_view sample) {
  std::size_t good = 0;
  std::size_t bad = 0;
  for (std::size_t at = 0; at < sample.size();) {
    const auto [c, byte_count] = decode_at(sample, at);
    if (byte_count > 2) ++good;
    if (c == kReplacementChar && byte_count == 1) ++bad;
    at += byte_count;
  }
  return bad <= 1 || good >= bad;
}

/// Without a mark, UTF-16 shows by the zero bytes of its ASCII, which all fall on one side.
std::string utf16_order_of(std::string_view sample) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < sample.size(); ++at) zeros[at % 2] += sample[at] == '\0' ? 1 : 0;
  if (zeros[0] + zeros[1] == 0 || (find_invalid_utf8(sample) == std::string_view::npos &&
                                   (zeros[0] + zeros[1]) * 8 < sample.size()))
    return {};
  if (zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  return zeros[0] > 4 * zeros[1] ? "UTF-16BE" : "";
}

/// How much `sample` looks like prose when read as `encoding`: from -1 for nonsense to 1.
double plausibility(std::string_view sample, const std::string& encoding) {
  std::string text;
  Decoder(encoding, "").decode(sample, text);
  std::size_t usual = 0;
  std::size_t kana = 0;
  std::size_t broken = 0;
  std::size_t char_count = 0;
  for (const char32_t c : to_utf32(text)) {
    if (c < 0x80) continue;
    ++char_count;
    if (c == kReplacementChar || in_range(c, 0xE000, 0xF8FF)) ++broken;
    if (in_range(c, U'ぁ', U'ヾ')) ++kana;
    if (encoding == "CP949" ? is_syllable(c) : is_han(c)) ++usual;
  }
  if (char_count == 0 || broken * 50 > char_count) return -1;
  const auto share = [&](std::size_t count) {
    return static_cast<double>(count) / static_cast<double>(char_count);
  };
  // Kana are never misread from Korean, but in EUC each kanji is also a syllable, and in CP949 so
  // is most of Shift_JIS.
  if (encoding != "CP949") return std::min(1.0, 0.5 * share(usual + kana) + 6 * share(kana));
  const auto low_bytes = static_cast<std::size_t>(
      std::ranges::count_if(sample, [](char byte) { return (byte & 0xE0) == 0x80; }));
  const bool is_telling = char_count >= 10 || text.find(' ') != std::string::npos;
  return (is_telling ? 0.95 : 0.5) * share(usual) - share(low_bytes);
}

std::string detect_legacy(std::string_view sample, const std::string& file_name) {
  constexpr double kClearLead = 0.15;
  std::vector<std::pair<double, std::string>> scores;
  for (const std::string encoding : {"CP932", "EUC-JP", "CP949"}) {
    scores.emplace_back(plausibility(sample, encoding), encoding);
  }
  std::ranges::sort(scores, std::greater());
  if (scores[0].first > kClearLead && scores[0].first - scores[1].first > kClearLead)
    return scores[0].second;
  // Bytes that are nothing at all are taken for damaged UTF-8, if any of it is left.
  if (scores[0].first < 0 && sample.find('\0') == std::string_view::npos) return "UTF-8";
  const std::string cause =
      scores[0].first > kClearLead
          ? "may be " + scores[0].second + " or " + scores[1].second
          : "is not UTF-8, and is binary or in an encoding that cannot be told";
  throw Error(file_name + ": the text " + cause +
              "; name its encoding with --encoding, or save it as UTF-8");
}

}  // namespace

bool is_plain_ascii(std::string_view bytes) {
  return std::ranges::all_of(
      bytes, [](char byte) { return (byte & 0x80) == 0 && byte != '\0' && byte != '\x1B'; });
}

std::string detect_encoding(std::string_view sample, const std::string& declared,
                            const std::string& file_name) {
  if (sample.starts_with(kUtf8Mark)) return "UTF-8";
  if (sample.starts_with(std::string_view("\xFF\xFE\0\0", 4)) ||
      sample.starts_with(std::string_view("\0\0\xFE\xFF", 4)))
    return "UTF-32";
  if (has_byte_order_mark(sample)) return "UTF-16";
  const std::size_t invalid = find_invalid_utf8(sample);
  const bool is_valid =
      invalid == std::string_view::npos || (sample.size() > 1024 && invalid + 4 > sample.size());
  if (is_valid && has_jis_escape(sample)) return "ISO-2022-JP-3";
  if (is_valid && sample.find('\0') == std::string_view::npos) return "UTF-8";
  if (!declared.empty()) return declared;
  if (std::string order = utf16_order_of(sample); !order.empty()) return order;
  return is_mostly_utf8(sample) ? "UTF-8" : detect_legacy(sample, file_name);
}

std::string decode_file(std::string_view bytes, const std::string& declared,
                        const std::string& file_name) {
  std::string text = convert_to_utf8(bytes, detect_encoding(bytes, declared, file_name), file_name);
  if (text.find('\0') != std::string::npos)
    throw Error(file_name + ": the file is binary, not text");
  return text.starts_with(kUtf8Mark) ? text.substr(kUtf8Mark.size()) : text;
}

}  // namespace hanwa
