// Decodes the text of mail with hanwa's charsets, which have 똠 and ① where the system's lack them.
#include "readers/programs/mail_text.h"

#include <glib.h>
#include <hanwa/error.h>

#include <algorithm>
#include <optional>

#include "io/charset_labels.h"
#include "io/encoding.h"
#include "language_judge.h"
#include "readers/programs/reader_program.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::optional<std::string> decoded_by_detection(std::string_view bytes) try {
  static const LanguageJudge judge = make_language_judge();
  return decode_file(bytes, "", "", judge);
} catch (const Error&) {
  return std::nullopt;
}

/// Any bytes fit Latin-1, which many scripts name by default. But no Western word has six accented
/// letters in a row, nor the shifts of ISO-2022.
bool belies_latin_label(std::string_view bytes) {
  int high_count = 0;
  for (const char c : bytes) {
    high_count = (c & 0x80) != 0 ? high_count + 1 : 0;
    if (high_count == 6) return true;
  }
  return bytes.find("\x1B$") != std::string_view::npos;
}

/// `=?label?B?payload?=`
struct EncodedWord {
  std::string label;
  std::string bytes;
  std::size_t source_bytes;
};

std::string bytes_of_q(std::string_view payload) {
  std::string bytes;
  for (std::size_t at = 0; at < payload.size(); ++at) {
    const bool is_escape = payload[at] == '=' && at + 2 < payload.size();
    if (const auto code = is_escape ? parse_int(payload.substr(at + 1, 2), 16) : std::nullopt) {
      bytes += static_cast<char>(*code);
      at += 2;
    } else {
      bytes += payload[at] == '_' ? ' ' : payload[at];
    }
  }
  return bytes;
}

std::optional<EncodedWord> encoded_word_at(std::string_view text) {
  if (!text.starts_with("=?")) return std::nullopt;
  const std::size_t mark = text.find('?', 2);
  if (mark == std::string_view::npos || mark + 2 >= text.size() || text[mark + 2] != '?')
    return std::nullopt;
  const char method = to_lower(text[mark + 1]);
  const std::size_t end = text.find('?', mark + 3);
  if ((method != 'b' && method != 'q') || end == std::string_view::npos ||
      !text.substr(end).starts_with("?=")) {
    return std::nullopt;
  }
  std::string bytes(text.substr(mark + 3, end - mark - 3));
  if (method == 'q') {
    bytes = bytes_of_q(bytes);
  } else if (bytes.size() > 1) {
    bytes.append((4 - bytes.size() % 4) % 4, '=');
    gsize size = 0;
    g_base64_decode_inplace(bytes.data(), &size);
    bytes.resize(size);
  }
  const std::string_view label = text.substr(2, mark - 2);
  return EncodedWord{std::string(label.substr(0, label.find('*'))), bytes, end + 2};
}

}  // namespace

std::string decode_mail_text(std::string_view bytes, std::string_view label) {
  const bool is_ascii = std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; });
  if (!is_ascii && find_invalid_utf8(bytes) == std::string_view::npos) return std::string(bytes);

  // These two are what programs say when they do not know.
  const bool is_telling = !label.empty() && is_known_charset(label) &&
                          g_ascii_strcasecmp(std::string(label).c_str(), "us-ascii") != 0 &&
                          charset_of_label(label) != kUtf8;
  Converted labelled;
  if (is_telling) {
    Decoder(label, "").decode(bytes, Ending::closed, labelled);
    if (labelled.text.starts_with(kUtf8Mark)) labelled.text.erase(0, kUtf8Mark.size());
    if (charset_of_label(label) == kWindows1252 && belies_latin_label(bytes))
      return decoded_by_detection(bytes).value_or(labelled.text);
    if (labelled.faults.empty()) return labelled.text;
  }
  if (std::optional<std::string> detected = decoded_by_detection(bytes)) return *detected;
  write_frame(FrameKind::fault,
              "some text cannot be decoded" + (is_telling ? " as " + std::string(label) : ""));
  return is_telling ? labelled.text : std::string(bytes);
}

std::string decode_mail_header(std::string_view raw, std::string_view label) {
  std::string unfolded(trim(raw));
  std::erase_if(unfolded, [](char c) { return c == '\r' || c == '\n'; });
  const std::string source = decode_mail_text(unfolded, label);

  // Neighbouring words are decoded together, as programs cut them inside a character. A word of
  // ISO-2022-JP that ends its own shift is whole, and two shifts in a row would be an error.
  std::string text;
  EncodedWord pending{};
  const auto flush = [&] {
    if (!pending.bytes.empty()) text += decode_mail_text(pending.bytes, pending.label);
    pending.bytes.clear();
  };
  for (std::string_view rest = source; !rest.empty();) {
    const std::optional<EncodedWord> word = encoded_word_at(rest);
    if (!word) {
      flush();
      text += rest[0];
      rest.remove_prefix(1);
      continue;
    }
    if (word->label != pending.label || pending.bytes.ends_with("\x1B(B")) flush();
    pending.label = word->label;
    pending.bytes += word->bytes;
    rest.remove_prefix(word->source_bytes);
    if (encoded_word_at(trim(rest))) rest = trim(rest);
  }
  flush();
  return text;
}

}  // namespace hanwa
