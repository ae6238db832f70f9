// Another program, run without a shell and under a time limit, whose output is read as it comes.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace hanwa {

/// Each call throws `Error`, naming the program, if it fails or runs out of time.
class ChildProcess {
 public:
  /// `input` is the file on its standard input. Only the time spent waiting for the program counts,
  /// and `on_wait` is called several times a second of it.
  ChildProcess(std::vector<std::string> command, const std::string& input,
               std::chrono::seconds time_limit, std::function<void()> on_wait);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  /// Kills the program, and all that it has started.
  ~ChildProcess();

  /// Fewer bytes only at the end, once the program has succeeded.
  std::string read(std::size_t byte_count);

  void restart_clock() { waited_ = {}; }

 private:
  /// Owns a file descriptor.
  struct Descriptor {
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }
    void close();

    int number = -1;
  };

  static void open_pipe(Descriptor& read_end, Descriptor& write_end);
  static void drain(Descriptor& pipe, std::string& bytes);

  /// False if nothing came.
  bool receive(std::chrono::milliseconds patience);

  /// False while it runs.
  bool has_succeeded() const;

  std::string name_;
  std::chrono::seconds time_limit_;
  std::function<void()> on_wait_;
  std::chrono::steady_clock::duration waited_{};
  pid_t id_ = 0;
  Descriptor output_pipe_;
  Descriptor error_pipe_;
  std::string output_;
  std::string errors_;  // Only their end.
  bool is_finished_ = false;
};

}  // namespace hanwa
