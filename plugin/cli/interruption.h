// Lets Ctrl-C end long work at a record's end, so that what is done can be committed.
#pragma once

#include <atomic>
#include <csignal>
#include <exception>

namespace hanwa::cli {

class Interrupted : public std::exception {};

class Interruption {
 public:
  /// A second signal ends the process at once.
  static void watch() {
    struct sigaction action {};
    action.sa_handler = [](int) { is_requested = true; };
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then an error like a full disk.
  }

  static void check() {
    if (is_requested) throw Interrupted();
  }

 private:
  static inline std::atomic<bool> is_requested = false;
};

}  // namespace hanwa::cli
