// A temporary folder, and programs run in it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace hanwa::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

std::string read_file(const std::filesystem::path& path);

/// A file of the source tree.
std::filesystem::path source_path(const std::string& relative);

class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  std::string path(const std::string& name = ".") const { return (folder_ / name).string(); }

  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view bytes) const;

  /// Runs a program in the folder.
  Outcome run(const std::vector<std::string>& command, std::string_view input = {}) const;

  /// Runs the hanwa command.
  Outcome hanwa(std::vector<std::string> arguments, std::string_view input = {}) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace hanwa::test
