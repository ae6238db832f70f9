// A file of a database, whose errors name it and the remedy.
#include "index/glass/file.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <unistd.h>

#include <cerrno>

namespace hanwa::glass {
namespace {

[[noreturn]] void throw_file_error(const std::filesystem::path& path, std::string_view action,
                                   int code) {
  std::string message = path.string() + ": cannot " + std::string(action) + ": " +
                        std::generic_category().message(code);
  if (code == ENOSPC || code == EDQUOT || code == EFBIG)
    message += "; make room on the disk, and index the same input again";
  if (code == EMFILE) message += "; raise the limit with `ulimit -n`";
  throw DatabaseError(message);
}

}  // namespace

File::File(std::filesystem::path path, Mode mode)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(),
                       O_CLOEXEC | (mode == Mode::read ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC),
                       0666)) {
  if (descriptor_ < 0) fail(mode == Mode::read ? "open" : "create");
}

File::~File() { close(descriptor_); }

void File::fail(std::string_view action) const { throw_file_error(path_, action, errno); }

std::size_t File::read_at(std::uint64_t offset, std::span<char> bytes) const {
  std::size_t done = 0;
  while (done < bytes.size()) {
    const ssize_t count =
        pread(descriptor_, &bytes[done], bytes.size() - done, static_cast<off_t>(offset + done));
    if (count == 0) break;
    if (count > 0) done += static_cast<std::size_t>(count);
    if (count < 0 && errno != EINTR) fail("read");
  }
  return done;
}

void File::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor_, bytes.data(), bytes.size());
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    if (count < 0 && errno != EINTR) fail("write");
  }
}

void File::start_sync() const { sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE); }

void File::sync() const {
  // Some file systems cannot sync a folder, and say so with EINVAL.
  if (fsync(descriptor_) != 0 && errno != EINVAL) fail("write");
}

void create_folder(const std::filesystem::path& folder) {
  std::error_code error;
  create_directories(folder, error);
  if (error) throw_file_error(folder, "create", error.value());
}

void sync_folder(const std::filesystem::path& folder) { File(folder, File::Mode::read).sync(); }

}  // namespace hanwa::glass
