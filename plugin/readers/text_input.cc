// A file or standard input in any encoding, read as UTF-8 a piece at a time.
#include "readers/text_input.h"

#include <hanwa/error.h>

#include <algorithm>
#include <utility>

#include "database/input_limits.h"
#include "io/html_charset.h"
#include "language_judge.h"

namespace hanwa {

TextInput::TextInput(const std::string& path, std::string_view encoding)
    : bytes_(path), decoder_(bytes_.name(), encoding, make_language_judge()) {}

std::string_view TextInput::peek() {
  while (unread_.empty() && !is_at_end_) {
    const bool is_first = bytes_.bytes_read() == 0;
    const std::string_view piece = bytes_.read();
    if (is_first && (heeds_declaration_ || starts_as_page(piece)))
      decoder_.declare(charset_declared_in(piece));
    is_at_end_ = piece.empty();
    decoded_.clear();
    decoder_.decode(piece, is_at_end_ ? Ending::closed : Ending::open, decoded_);
    unread_ = decoded_;
    has_cr_ = unread_.find('\r') != std::string_view::npos;
  }
  return unread_;
}

std::string_view TextInput::take(std::size_t byte_count) {
  report_faults();
  return std::exchange(unread_, unread_.substr(byte_count)).substr(0, byte_count);
}

void TextInput::report_faults() {
  for (const auto& [line, message] : decoder_.take_faults()) {
    if (!fault_handler_) throw Error(name() + ":" + std::to_string(line) + ": " + message);
    fault_handler_(line, message);
  }
}

bool TextInput::read_line(std::string& line) {
  line.clear();
  if (std::exchange(follows_cr_, false) && peek().starts_with('\n')) take(1);
  for (std::string_view piece = peek(); !piece.empty(); piece = peek()) {
    const auto ends_line = [](char c) { return c == '\n' || c == '\r'; };
    const std::size_t size =
        has_cr_ ? static_cast<std::size_t>(std::ranges::find_if(piece, ends_line) - piece.begin())
                : std::min(piece.find('\n'), piece.size());
    const std::string_view taken = take(size);
    if (line.size() <= kMaxRecordBytes) line += taken;
    if (size == piece.size()) continue;
    follows_cr_ = take(1) == "\r";
    return true;
  }
  return !line.empty();
}

std::string TextInput::read_all() {
  std::string text;
  while (!peek().empty() && text.size() <= kMaxRecordBytes) {
    if (unread_.find('\0') != std::string_view::npos)
      throw Error(name() + ": the file is binary, not text");
    text += read();
  }
  try {
    check_record_size(text.size());
  } catch (const Error& error) {
    throw Error(name() + ": " + error.what());
  }
  return text;
}

}  // namespace hanwa
