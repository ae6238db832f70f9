// A whole file, mapped read-only.
#pragma once

#include <filesystem>
#include <string_view>

namespace hanwa {

class MappedFile {
 public:
  /// Throws `Error` with the path and the system's reason.
  explicit MappedFile(const std::filesystem::path& path);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const { return {static_cast<const char*>(address_), size_}; }

 private:
  void* address_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace hanwa
