// Ranks the encodings that bytes may be in, by how much each makes them look like language.
//
// Each decoding accounts for the same bytes, so the one that describes them in the fewest bits is
// the likeliest. The judge prices the words, and this file what only the bytes show.
#include "io/detector.h"

#include <algorithm>

#include "io/charset_labels.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// The second byte of a character may pass for ASCII in another encoding, so ASCII is not free.
constexpr double kAsciiBits = 5;
constexpr double kRareCharBits = 6;
constexpr double kBadCharBits = 30;
constexpr double kBadUtf8ByteBits = 14;
constexpr double kLatinByteBits = 8;

bool is_high(char byte) { return (byte & 0x80) != 0; }

/// The standards set the rare characters apart: the kanji of JIS level 2, and the syllables
/// that Windows added to EUC-KR.
bool is_rare_code(std::string_view charset, std::string_view code) {
  if (code.size() < 2) return false;
  const auto lead = static_cast<unsigned char>(code[0]);
  const auto trail = static_cast<unsigned char>(code[1]);
  if (charset == kShiftJis) return (lead << 8 | trail) >= 0x989F;
  if (charset == kEucJp) return lead == 0x8F || lead >= 0xD0;
  return lead < 0xA1 || trail < 0xA1;
}

double rarity_bits(std::string_view charset, std::string_view bytes) {
  double bits = 0;
  while (!bytes.empty()) {
    const std::string_view code = bytes.substr(0, legacy_char_bytes(charset, bytes));
    if (is_rare_code(charset, code)) bits += kRareCharBits;
    bytes.remove_prefix(code.size());
  }
  return bits;
}

/// The ü of Müller and the ’ of don’t in Windows-1252 must not pass for halves of kanji.
double bad_utf8_bits(std::string_view text, std::size_t at) {
  const auto byte_at = [&](std::size_t offset) -> char32_t {
    return offset < text.size() ? static_cast<unsigned char>(text[offset]) : U' ';
  };
  const bool is_latin = (byte_at(at) >= 0xC0 || in_range(byte_at(at), 0x91, 0x94)) &&
                        byte_at(at - 1) < 0x80 && byte_at(at + 1) < 0x80 &&
                        (is_ascii_letter(byte_at(at - 1)) || is_ascii_letter(byte_at(at + 1))) &&
                        byte_at(at - 2) < 0x80 && byte_at(at + 2) < 0x80;
  return is_latin ? kLatinByteBits : kBadUtf8ByteBits;
}

}  // namespace

void append_excerpt(std::string& excerpt, std::string_view bytes, std::size_t byte_limit) {
  constexpr std::size_t kContextBytes = 3;
  while (excerpt.size() < byte_limit && !bytes.empty()) {
    const auto run = static_cast<std::size_t>(std::ranges::find_if(bytes, is_high) - bytes.begin());
    const std::size_t taken = std::clamp<std::size_t>(run, 1, kContextBytes);
    excerpt += bytes.substr(0, taken);
    bytes.remove_prefix(run > 2 * kContextBytes ? run - kContextBytes : taken);
  }
}

Detector::Detector(LanguageJudge judge) : judge_(std::move(judge)) {
  decoders_.emplace_back(kUtf8, "");
  for (const std::string_view charset : kLegacyCharsets) decoders_.emplace_back(charset, "ICU");
}

Decoder& Detector::decoder(std::string_view charset) {
  return *std::ranges::find(decoders_, charset, &Decoder::charset);
}

Decoding Detector::rate(std::string_view excerpt, std::string_view charset) {
  Converted read;
  const std::size_t taken = decoder(charset).decode(excerpt, Ending::open, read);
  Decoding decoding{.charset = decoder(charset).charset(), .fault_count = read.faults.size()};
  double bits = 0;
  if (charset == kUtf8) {
    for (const std::size_t at : read.faults) bits += bad_utf8_bits(read.text, at);
    bits += std::min(judge_(read.text, Language::korean), judge_(read.text, Language::japanese));
  } else {
    bits = judge_(read.text, charset == kEucKr ? Language::korean : Language::japanese) +
           rarity_bits(charset, excerpt) + kBadCharBits * static_cast<double>(read.faults.size());
  }
  const auto ascii_count =
      read.text.size() - static_cast<std::size_t>(std::ranges::count_if(read.text, is_high));
  decoding.char_count = to_utf32(read.text).size() - ascii_count;
  decoding.bits_per_char =
      bits / static_cast<double>(std::max<std::size_t>(decoding.char_count, 1));
  decoding.bits = bits + kAsciiBits * static_cast<double>(ascii_count + excerpt.size() - taken);
  return decoding;
}

std::vector<Decoding> Detector::rank(std::string_view excerpt) {
  std::vector<Decoding> decodings;
  for (const Decoder& each : decoders_) decodings.push_back(rate(excerpt, each.charset()));
  std::ranges::stable_sort(decodings, {}, &Decoding::bits);
  return decodings;
}

}  // namespace hanwa
