// Another program, run without a shell and under a time limit, whose output is read as it comes.
#include "readers/child_process.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

#include "text/fields.h"

namespace hanwa {
namespace {

constexpr std::chrono::milliseconds kWaitingTick{200};
constexpr std::size_t kKeptErrorBytes = 400;

/// The program gets a process group of its own, so that what it starts can be killed with it.
/// `streams` become its standard input, output and error.
pid_t spawn(std::vector<std::string>& command, const std::array<int, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int target = 0; const int stream : streams)
    posix_spawn_file_actions_adddup2(&actions, stream, target++);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  pid_t id = 0;
  const int error =
      posix_spawnp(&id, command[0].c_str(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0)
    throw Error("cannot run " + command[0] + ": " + std::generic_category().message(error));
  return id;
}

}  // namespace

void ChildProcess::Descriptor::close() {
  if (number >= 0) ::close(std::exchange(number, -1));
}

ChildProcess::ChildProcess(std::vector<std::string> command, const std::string& input,
                           std::chrono::seconds time_limit, std::function<void()> on_wait)
    : name_(std::filesystem::path(command.at(0)).filename().string()),
      time_limit_(time_limit),
      on_wait_(std::move(on_wait)) {
  Descriptor file;
  file.number = open(input.c_str(), O_RDONLY | O_CLOEXEC);
  if (file.number < 0) throw Error("cannot open it: " + std::generic_category().message(errno));
  Descriptor output;
  Descriptor errors;
  open_pipe(output_pipe_, output);
  open_pipe(error_pipe_, errors);
  id_ = spawn(command, {file.number, output.number, errors.number});
}

ChildProcess::~ChildProcess() {
  kill(-id_, SIGKILL);
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

void ChildProcess::open_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw Error("cannot make a pipe: " + std::generic_category().message(errno));
  read_end.number = ends[0];
  write_end.number = ends[1];
}

void ChildProcess::drain(Descriptor& pipe, std::string& bytes) {
  std::array<char, 1 << 16> piece;
  const ssize_t size = ::read(pipe.number, piece.data(), piece.size());
  if (size > 0) {
    bytes.append(piece.data(), static_cast<std::size_t>(size));
  } else if (size == 0 || errno != EINTR) {
    pipe.close();
  }
}

std::string ChildProcess::read(std::size_t byte_count) {
  while (output_.size() < byte_count && !is_finished_) {
    if (waited_ > time_limit_) {
      throw Error(name_ + " was stopped at its time limit of " +
                  std::to_string(time_limit_.count()) + " s");
    }
    const bool is_exiting = output_pipe_.number < 0 && error_pipe_.number < 0;
    if (receive(is_exiting ? std::chrono::milliseconds(1) : kWaitingTick)) continue;
    // What it has started may hold the pipes open, so their end is not waited for.
    is_finished_ = has_succeeded() && !receive({});
  }
  std::string bytes = output_.substr(0, byte_count);
  output_.erase(0, bytes.size());
  return bytes;
}

bool ChildProcess::receive(std::chrono::milliseconds patience) {
  std::array<pollfd, 2> pipes = {
      {{output_pipe_.number, POLLIN, 0}, {error_pipe_.number, POLLIN, 0}}};
  const auto start = std::chrono::steady_clock::now();
  const int ready_count = poll(pipes.data(), pipes.size(), static_cast<int>(patience.count()));
  if (pipes[0].revents != 0) drain(output_pipe_, output_);
  if (pipes[1].revents != 0) drain(error_pipe_, errors_);
  if (errors_.size() > kKeptErrorBytes) errors_.erase(0, errors_.size() - kKeptErrorBytes);

  // More than a tick means that this process was suspended, which is not the program's fault.
  const auto earlier_ticks = waited_ / kWaitingTick;
  waited_ += std::min<decltype(waited_)>(std::chrono::steady_clock::now() - start, kWaitingTick);
  if (on_wait_ && waited_ / kWaitingTick > earlier_ticks) on_wait_();
  return ready_count > 0;
}

bool ChildProcess::has_succeeded() const {
  // It is reaped only after its group is killed, so that its id cannot pass to another.
  siginfo_t end{};
  if (waitid(P_PID, static_cast<id_t>(id_), &end, WEXITED | WNOHANG | WNOWAIT) != 0)
    return output_pipe_.number < 0;  // A host that ignores SIGCHLD has lost the status.
  if (end.si_pid == 0) return false;
  if (end.si_code == CLD_EXITED && end.si_status == 0) return true;
  const std::string_view errors = trim(errors_);
  const std::string last_line(errors.substr(errors.rfind('\n') + 1));
  throw Error(name_ + (end.si_code == CLD_EXITED ? " failed with status " : " died of signal ") +
              std::to_string(end.si_status) + (last_line.empty() ? "" : ": " + last_line));
}

}  // namespace hanwa
