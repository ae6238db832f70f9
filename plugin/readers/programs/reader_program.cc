// What all reader programs share: their limits, and the writing of frames.
#include "readers/programs/reader_program.h"

#include <sys/prctl.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <new>

#include "database/input_limits.h"

namespace hanwa {
namespace {

void lower_limit(int resource, rlim_t most) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(limit.rlim_cur, most);
  setrlimit(resource, &limit);
}

}  // namespace

void write_frame(FrameKind kind, std::string_view bytes) {
  check_record_size(bytes.size());
  const FrameHeader header{kind, static_cast<std::uint32_t>(bytes.size())};
  std::fwrite(&header, sizeof(header), 1, stdout);
  if (!bytes.empty()) std::fwrite(bytes.data(), 1, bytes.size(), stdout);
}

void write_document(const std::function<void()>& read) {
  try {
    read();
    write_frame(FrameKind::end, "");
  } catch (const std::bad_alloc&) {
    write_frame(FrameKind::refusal, "reading it takes more memory than the limit of 2 GiB");
  } catch (const std::exception& error) {
    write_frame(FrameKind::refusal, error.what());
  }
  std::fflush(stdout);  // A crash on the next message then loses nothing of this one.
}

void confine_reader() {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  lower_limit(RLIMIT_CORE, 0);
#ifndef HANWA_SANITIZED  // Sanitizers reserve terabytes.
  lower_limit(RLIMIT_AS, rlim_t{2} << 30);
#endif
}

}  // namespace hanwa
