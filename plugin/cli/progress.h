// A line on the terminal with the progress, the rate and the time left.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace hanwa::cli {

/// Prints nothing unless standard error is a terminal.
class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { clear(); }

  /// `share_done` is 0 where it is not known.
  void update(double share_done, std::size_t document_count);

  /// Makes room for a message.
  void clear();

  static std::string line_for(double share_done, std::size_t document_count, double seconds);

 private:
  using Clock = std::chrono::steady_clock;

  bool is_terminal_;
  bool is_shown_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_shown_ = start_;
};

}  // namespace hanwa::cli
