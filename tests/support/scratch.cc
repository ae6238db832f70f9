// A temporary folder, and programs run in it.
#include "support/scratch.h"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>

#include "lexicon/mapped_file.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

std::string shell_word(const std::string& word) {
  return "'" + join(split(word, '\''), R"('\'')") + "'";
}

}  // namespace

std::string read_file(const std::filesystem::path& path) {
  return std::string(MappedFile(path).bytes());
}

std::filesystem::path source_path(const std::string& relative) {
  return std::filesystem::path(HANWA_SOURCE_DIR) / relative;
}

Scratch::Scratch() {
  std::string name = (std::filesystem::temp_directory_path() / "hanwa-test-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  folder_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  std::filesystem::remove(path(name));  // Whoever has it mapped keeps the old bytes.
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

Outcome Scratch::run(const std::vector<std::string>& command, std::string_view input) const {
  write(".in", input);
  std::string line = "cd " + shell_word(path()) + " &&";
  for (const std::string& word : command) line += " " + shell_word(word);
  const int status = std::system((line + " <.in >.out 2>.err").c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(path(".out")),
          read_file(path(".err"))};
}

Outcome Scratch::hanwa(std::vector<std::string> arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), HANWA_COMMAND);
  return run(arguments, input);
}

}  // namespace hanwa::test
