// A line on the terminal with the progress, the rate and the time left.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace hanwa::cli {

/// Prints nothing unless standard error is a terminal.
class Progress {
 public:
  /// `total` is in any unit; 0 if it is not known.
  explicit Progress(std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { clear(); }

  void update(std::size_t done, std::size_t document_count);

  /// Makes room for a message.
  void clear();

  static std::string line_for(double share_done, std::size_t document_count, double seconds);

 private:
  using Clock = std::chrono::steady_clock;

  std::size_t total_;
  bool is_terminal_;
  bool is_shown_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_shown_ = start_;
};

}  // namespace hanwa::cli
