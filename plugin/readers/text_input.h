// A file or standard input in any encoding, read as UTF-8 a piece at a time.
#pragma once

#include <functional>

#include "io/encoding.h"
#include "readers/byte_input.h"

namespace hanwa {

/// Each call throws `Error` if the input cannot be read, or its encoding cannot be told.
class TextInput {
 public:
  using FaultHandler = std::function<void(std::size_t line, const std::string& message)>;

  /// `encoding` is that of a file which is not UTF-8; it is detected if empty.
  TextInput(const std::string& path, std::string_view encoding);

  const std::string& name() const { return bytes_.name(); }
  std::size_t bytes_read() const { return bytes_.bytes_read(); }

  /// Believes the encoding that a page declares, even if it does not start as pages do.
  void heed_declaration() { heeds_declaration_ = true; }

  /// `handler` hears of each line with bytes that cannot be decoded, no later than the line is
  /// read, and reading goes on. Without a handler, the first such line throws `Error`.
  void on_fault(FaultHandler handler) { fault_handler_ = std::move(handler); }

  /// The piece that `read` will return; empty at the end.
  std::string_view peek();

  /// The next piece, valid until the next call; empty at the end.
  std::string_view read() { return take(peek().size()); }

  /// The first `byte_count` bytes of what `peek` has shown.
  std::string_view take(std::size_t byte_count);

  /// Reads a line without its LF, CRLF or CR. False at the end. Of a line that is too long to be a
  /// record, only enough is kept to show that.
  bool read_line(std::string& line);

  /// Throws `Error` for more than a record may hold, and for a binary file.
  std::string read_all();

 private:
  void report_faults();

  ByteInput bytes_;
  FileDecoder decoder_;
  FaultHandler fault_handler_;
  std::string decoded_;
  std::string_view unread_;
  bool heeds_declaration_ = false;
  bool is_at_end_ = false;
  bool has_cr_ = false;  // In `decoded_`.
  bool follows_cr_ = false;
};

}  // namespace hanwa
