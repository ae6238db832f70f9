// A private file for bytes that another program is to read.
#include "readers/temporary_file.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

namespace hanwa {

TemporaryFile::TemporaryFile(const std::string& extension) {
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
  if (error) throw Error("cannot use the temporary folder, TMPDIR: " + error.message());
  path_ = (folder / ("hanwa-XXXXXX" + extension)).string();
  descriptor_ = mkostemps(path_.data(), static_cast<int>(extension.size()), O_CLOEXEC);
  if (descriptor_ < 0) fail();
}

TemporaryFile::~TemporaryFile() {
  close(descriptor_);
  unlink(path_.c_str());
}

void TemporaryFile::append(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t size = write(descriptor_, bytes.data(), bytes.size());
    if (size < 0) fail();
    bytes.remove_prefix(static_cast<std::size_t>(size));
  }
}

void TemporaryFile::fail() const {
  const std::string cause = std::generic_category().message(errno);
  throw Error("cannot write the temporary file " + path_ + ": " + cause);
}

}  // namespace hanwa
