// Results go to standard output and messages to standard error, with users' text kept harmless.
#include "output.h"

#include <hanwa/error.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "text/printable.h"

namespace hanwa::cli {

void report(std::string_view message) {
  const std::string line = "hanwa: " + printable(message) + '\n';
  std::fputs(line.c_str(), stderr);
}

bool is_watched() { return isatty(STDERR_FILENO) != 0; }

void warn(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) report("warning: " + warning);
}

Output::Output() : is_terminal_(isatty(STDOUT_FILENO) != 0) {}

bool Output::wants_colour() const { return is_terminal_ && std::getenv("NO_COLOR") == nullptr; }

void Output::flush() {
  if (std::fwrite(buffer_.data(), 1, buffer_.size(), stdout) != buffer_.size() ||
      std::fflush(stdout) != 0) {
    throw Error("cannot write the output: " + std::generic_category().message(errno));
  }
  buffer_.clear();
}

}  // namespace hanwa::cli
