// A file or standard input in any encoding, read as UTF-8 a piece at a time.
#include "readers/text_input.h"

#include <hanwa/error.h>

#include <algorithm>
#include <utility>

#include "database/input_limits.h"
#include "io/encoding.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

std::string declared_charset_of(std::string_view html) {
  std::string start(html.substr(0, 2048));
  std::ranges::transform(start, start.begin(), to_lower);
  const std::size_t key = start.find("charset=");
  const std::size_t begin =
      key == std::string::npos ? key : start.find_first_not_of("\"' ", key + 8);
  if (begin == std::string::npos) return {};
  const std::string name = start.substr(begin, start.find_first_of("\"' ;/>", begin) - begin);
  // Valid UTF-8 needs no declaration, and a false one is what is left when a page is saved again.
  return name.starts_with("utf") ? "" : name;
}

}  // namespace

/// The encoding is told at the first piece that is not plain ASCII.
std::string_view TextInput::next_piece() {
  constexpr std::size_t kAmpleSample = 1 << 16;
  std::string_view piece = bytes_.read();
  if (heeds_declaration_ && is_at_start_ && declared_.empty())
    declared_ = declared_charset_of(piece);
  if (!is_detected_ && !is_plain_ascii(piece)) {
    sample_ = piece;
    // Valid UTF-8 is passed on at once, for whoever types a line and waits for its answer.
    while (sample_.size() < 2 * kAmpleSample && find_invalid_utf8(sample_) != std::string::npos &&
           !(piece = bytes_.read()).empty()) {
      sample_ += piece;
    }
    piece = sample_;
    is_detected_ = true;
    if (const std::string encoding = detect_encoding(sample_, declared_, name());
        encoding != "UTF-8") {
      decoder_.emplace(encoding, name());
    }
  }
  if (!decoder_) return piece;
  for (decoded_.clear(); !piece.empty(); piece = bytes_.read()) {
    decoder_->decode(piece, decoded_);
    if (!decoded_.empty()) break;
  }
  return decoded_;
}

std::string_view TextInput::peek() {
  if (!unread_.empty()) return unread_;
  unread_ = next_piece();
  if (std::exchange(is_at_start_, false) && unread_.starts_with(kUtf8Mark)) {
    unread_.remove_prefix(kUtf8Mark.size());
    return peek();
  }
  return unread_;
}

std::string_view TextInput::take(std::size_t byte_count) {
  return std::exchange(unread_, unread_.substr(byte_count)).substr(0, byte_count);
}

bool TextInput::read_line(std::string& line) {
  line.clear();
  if (std::exchange(follows_cr_, false) && peek().starts_with('\n')) take(1);
  for (std::string_view piece = peek(); !piece.empty(); piece = peek()) {
    const auto* end = std::ranges::find_if(piece, [](char c) { return c == '\n' || c == '\r'; });
    const std::string_view taken = take(static_cast<std::size_t>(end - piece.begin()));
    if (line.size() <= kMaxRecordBytes) line += taken;
    if (end == piece.end()) continue;
    follows_cr_ = take(1) == "\r";
    return true;
  }
  return !line.empty();
}

std::string TextInput::read_all() {
  std::string text;
  for (std::string_view piece = read(); !piece.empty() && text.size() <= kMaxRecordBytes;
       piece = read())
    text += piece;
  try {
    check_record_size(text.size());
  } catch (const Error& error) {
    throw Error(name() + ": " + error.what());
  }
  return text;
}

}  // namespace hanwa
