// A file or standard input in any encoding, read as UTF-8 a piece at a time.
#pragma once

#include <optional>

#include "io/charset.h"
#include "readers/byte_input.h"

namespace hanwa {

/// Each call throws `Error` if the input cannot be read, or its encoding cannot be told.
class TextInput {
 public:
  /// `encoding` is that of a file which is not UTF-8; it is detected if empty.
  TextInput(const std::string& path, std::string encoding)
      : bytes_(path), declared_(std::move(encoding)) {}

  const std::string& name() const { return bytes_.name(); }
  std::size_t bytes_read() const { return bytes_.bytes_read(); }

  /// Believes a `charset=` near the start, as HTML has, unless an encoding was given.
  void heed_declaration() { heeds_declaration_ = true; }

  /// The piece that `read` will return; empty at the end.
  std::string_view peek();

  /// The next piece, valid until the next call; empty at the end.
  std::string_view read() { return take(peek().size()); }

  /// The first `byte_count` bytes of what `peek` has shown.
  std::string_view take(std::size_t byte_count);

  /// Reads a line without its LF, CRLF or CR. False at the end. Of a line that is too long to be a
  /// record, only enough is kept to show that.
  bool read_line(std::string& line);

  /// Throws `Error` for more than a record may hold.
  std::string read_all();

 private:
  std::string_view next_piece();

  ByteInput bytes_;
  std::string declared_;
  bool heeds_declaration_ = false;
  bool is_detected_ = false;
  bool is_at_start_ = true;
  bool follows_cr_ = false;
  std::optional<Decoder> decoder_;  // None for UTF-8, whose faults the analyzer handles.
  std::string sample_;
  std::string decoded_;
  std::string_view unread_;
};

}  // namespace hanwa
