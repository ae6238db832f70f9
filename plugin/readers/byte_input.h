// A file or standard input, unpacked if it is gzipped.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace hanwa {

class ByteInput {
 public:
  /// "-" is standard input. Throws `Error` if the file cannot be opened.
  explicit ByteInput(const std::string& path);
  ByteInput(const ByteInput&) = delete;
  ByteInput& operator=(const ByteInput&) = delete;
  ~ByteInput();

  const std::string& name() const { return name_; }

  /// Of the file as it is stored.
  std::size_t bytes_read() const { return bytes_read_; }

  /// The next piece, valid until the next call; empty at the end. Throws `Error`.
  std::string_view read();

 private:
  std::string_view read_stored();
  std::string_view inflate();

  std::string name_;
  int descriptor_;
  std::string stored_;
  std::string unpacked_;
  std::size_t bytes_read_ = 0;
  std::size_t bytes_unpacked_ = 0;
  std::unique_ptr<z_stream_s> gzip_;
  bool is_member_finished_ = false;
};

}  // namespace hanwa
