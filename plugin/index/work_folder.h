// A hidden folder for work in progress, inside a database's own and so on its file system.
#pragma once

#include <filesystem>
#include <string>

namespace hanwa {

/// Empty at first, whatever a killed run left there, and gone at the end.
class WorkFolder {
 public:
  WorkFolder(const std::filesystem::path& parent, const std::string& purpose)
      : path_(parent / (".hanwa-" + purpose)) {
    remove_all(path_);
    create_directory(path_);
  }
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;
  ~WorkFolder() {
    std::error_code ignored;
    remove_all(path_, ignored);
  }

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace hanwa
