// A private file for bytes that another program is to read.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// Each call throws `Error` if the temporary folder does not take it.
class TemporaryFile {
 public:
  /// Its name ends with `extension`.
  explicit TemporaryFile(const std::string& extension = {});
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  const std::string& path() const { return path_; }
  void append(std::string_view bytes) const;

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  int descriptor_;
};

}  // namespace hanwa
