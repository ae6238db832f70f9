// The reader program for one message or, with the argument `mbox`, for a mailbox of any size.
#include <gmime/gmime.h>
#include <hanwa/error.h>
#include <unistd.h>

#include <iostream>
#include <string>
#include <utility>

#include "io/charset.h"
#include "readers/mbox_lines.h"
#include "readers/programs/mail_message.h"
#include "readers/programs/reader_program.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr std::size_t kMaxMessageBytes = std::size_t{256} << 20;

void write_message(std::string_view source) {
  write_document([&] {
    if (source.size() > kMaxMessageBytes)
      throw Error("the message is larger than the limit of 256 MiB");
    read_message(source);
  });
}

/// Mail programs of the classic Mac OS ended lines with a carriage return alone.
char line_end_of_input() {
  std::string start(4096, '\0');
  if (pread(STDIN_FILENO, start.data(), start.size(), 0) < 0) return '\n';
  return start.find('\n') == std::string::npos && start.find('\r') != std::string::npos ? '\r'
                                                                                        : '\n';
}

/// The mailbox is cut here and not by GMime, whose parser gives up at the first damaged message.
void read_mail(bool is_mbox) {
  const char line_end = line_end_of_input();
  std::string message;
  std::string line;
  bool has_line = !std::getline(std::cin, line, line_end).fail();
  if (line.starts_with(kUtf8Mark)) line.erase(0, kUtf8Mark.size());
  for (std::string next; has_line; std::swap(line, next)) {
    next.clear();
    has_line = !std::getline(std::cin, next, line_end).fail();
    if (message.empty() && trim(line).empty()) continue;
    if ((is_mbox || message.empty()) && starts_mbox_message(line, next)) {
      if (!message.empty()) write_message(std::exchange(message, {}));
    } else if (message.size() <= kMaxMessageBytes) {
      message.append(line) += '\n';
    }
  }
  if (!is_mbox || !message.empty()) write_message(message);
}

}  // namespace
}  // namespace hanwa

int main(int argument_count, char** arguments) {
  hanwa::confine_reader();
  std::ios::sync_with_stdio(false);
  std::cin.exceptions(std::ios::badbit);
  g_mime_init();
  hanwa::read_mail(argument_count > 1 && std::string_view(arguments[1]) == "mbox");
}
