// A file of a database, whose errors name it and the remedy.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

namespace hanwa::glass {

/// Every failure is a `DatabaseError`.
class File {
 public:
  enum class Mode : std::uint8_t { read, create };

  File(std::filesystem::path path, Mode mode);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  /// Returns how many bytes were read, which is fewer than asked only at the file's end.
  std::size_t read_at(std::uint64_t offset, std::span<char> bytes) const;

  void append(std::string_view bytes);

  /// Has the disk start on what was appended, so that `sync` has less to wait for.
  void start_sync() const;
  void sync() const;

 private:
  [[noreturn]] void fail(std::string_view action) const;

  std::filesystem::path path_;
  int descriptor_;
};

/// Makes a folder, and those above it.
void create_folder(const std::filesystem::path& folder);

/// Waits until the names in `folder` are on the disk.
void sync_folder(const std::filesystem::path& folder);

}  // namespace hanwa::glass
