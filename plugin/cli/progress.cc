// A line on the terminal with the progress, the rate and the time left.
#include "progress.h"

#include <cmath>
#include <cstdio>
#include <utility>

#include "output.h"

namespace hanwa::cli {

Progress::Progress() : is_terminal_(is_watched()) {}

std::string Progress::line_for(double share_done, std::size_t document_count, double seconds) {
  std::string counts = std::to_string(document_count) + " documents, " +
                       std::to_string(std::lround(static_cast<double>(document_count) / seconds)) +
                       " a second";
  if (share_done <= 0 || share_done > 1) return counts;
  const long left = std::lround(seconds * (1 - share_done) / share_done);
  return std::to_string(std::lround(100 * share_done)) + "%: " + counts + ", " +
         (left >= 120 ? std::to_string(left / 60) + " min" : std::to_string(left) + " s") + " left";
}

void Progress::update(double share_done, std::size_t document_count) {
  if (!is_terminal_ || Clock::now() - last_shown_ < std::chrono::milliseconds(250)) return;
  last_shown_ = Clock::now();
  const std::string line = line_for(share_done, document_count,
                                    std::chrono::duration<double>(last_shown_ - start_).count());
  std::fputs(("\r" + line + "\x1b[K").c_str(), stderr);
  is_shown_ = true;
}

void Progress::clear() {
  if (std::exchange(is_shown_, false)) std::fputs("\r\x1b[K", stderr);
}

}  // namespace hanwa::cli
