// Results go to standard output and messages to standard error, with users' text kept harmless.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hanwa::cli {

/// Prints "hanwa: " and `message` on standard error.
void report(std::string_view message);

/// True if someone is likely to see standard error. Otherwise only faults are reported.
bool is_watched();

void warn(const std::vector<std::string>& warnings);

/// Buffered standard output.
class Output {
 public:
  Output();

  bool is_terminal() const { return is_terminal_; }
  bool wants_colour() const;

  std::string& buffer() { return buffer_; }

  bool is_full() const { return buffer_.size() >= kBufferBytes; }

  /// Throws `Error` if the output cannot be written.
  void flush();

 private:
  static constexpr std::size_t kBufferBytes = 1 << 16;

  std::string buffer_;
  bool is_terminal_;
};

}  // namespace hanwa::cli
