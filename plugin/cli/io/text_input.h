// A file or standard input, read as text a piece at a time.
#pragma once

#include <string>
#include <string_view>

namespace hanwa::cli {

class TextInput {
 public:
  /// "-" is standard input. Throws `Error` if the file cannot be opened.
  explicit TextInput(const std::string& path);
  TextInput(const TextInput&) = delete;
  TextInput& operator=(const TextInput&) = delete;
  ~TextInput();

  const std::string& name() const { return name_; }

  /// The next piece, valid until the next call; empty at the end.
  std::string_view read();

  /// Reads up to the next line feed, and drops it. False at the end.
  bool read_line(std::string& line);

 private:
  std::string name_;
  int descriptor_;
  std::string buffer_;
  std::string_view unread_;
  bool is_at_start_ = true;
};

}  // namespace hanwa::cli
