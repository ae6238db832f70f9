// A file or standard input, read as text a piece at a time.
#include "io/text_input.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "text/charset.h"

namespace hanwa::cli {

TextInput::TextInput(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)),
      buffer_(1 << 16, '\0') {
  if (descriptor_ < 0)
    throw Error(name_ + ": cannot open it: " + std::generic_category().message(errno));
}

TextInput::~TextInput() { close(descriptor_); }

std::string_view TextInput::read() {
  if (!unread_.empty()) return std::exchange(unread_, {});
  const ssize_t size = ::read(descriptor_, buffer_.data(), buffer_.size());
  if (size < 0) throw Error(name_ + ": cannot read it: " + std::generic_category().message(errno));
  std::string_view piece(buffer_.data(), static_cast<std::size_t>(size));
  if (std::exchange(is_at_start_, false) && has_byte_order_mark(piece)) {
    if (!piece.starts_with(kUtf8Mark))
      throw Error(name_ + ": the text is UTF-16; save it as UTF-8");
    piece.remove_prefix(kUtf8Mark.size());
  }
  return piece;
}

bool TextInput::read_line(std::string& line) {
  line.clear();
  for (std::string_view piece = read(); !piece.empty(); piece = read()) {
    const std::size_t end = piece.find('\n');
    line += piece.substr(0, end);
    if (end == std::string_view::npos) continue;
    unread_ = piece.substr(end + 1);
    return true;
  }
  return !line.empty();
}

}  // namespace hanwa::cli
