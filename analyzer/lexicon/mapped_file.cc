// A whole file, mapped read-only.
#include "lexicon/mapped_file.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "lexicon/huge_pages.h"

namespace hanwa {

MappedFile::MappedFile(const std::filesystem::path& path) {
  std::error_code error;
  if (std::filesystem::is_fifo(path, error)) {
    throw Error(path.string() + ": a pipe cannot be mapped into memory; save it as a file");
  }
  size_ = std::filesystem::file_size(path, error);
  if (!error && size_ > 0) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    address_ =
        descriptor < 0 ? MAP_FAILED : mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (address_ == MAP_FAILED) error.assign(errno, std::generic_category());
    if (descriptor >= 0) close(descriptor);
  }
  if (error) throw Error(path.string() + ": cannot read the file: " + error.message());
  prefer_huge_pages(address_, size_);  // It counts if the file has yet to be read from disk.
}

MappedFile::~MappedFile() {
  if (address_ != nullptr) munmap(address_, size_);
}

}  // namespace hanwa
