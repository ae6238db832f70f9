// `hanwa exec`: becomes another program, with the preload library in it.
#include <hanwa/error.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "commands.h"
#include "lexicon/catalog.h"
#include "output.h"

namespace hanwa::cli {
namespace {

constexpr int kCannotRun = 126;  // As in the shell.
constexpr int kNoSuchProgram = 127;

/// In an install, or in the build tree.
std::filesystem::path find_preload_library() {
  const std::filesystem::path bin = std::filesystem::canonical("/proc/self/exe").parent_path();
  for (const char* folder : {HANWA_LIB_FROM_BIN, "../lib"}) {
    const std::filesystem::path library = bin / folder / "libhanwa-preload.so";
    if (std::filesystem::exists(library)) return std::filesystem::canonical(library);
  }
  throw Error("libhanwa-preload.so is not in " +
              (bin / HANWA_LIB_FROM_BIN).lexically_normal().string() + "; install all of hanwa");
}

/// What is there already stays first, as an allocator or a sanitizer must.
void add_to_list(const char* variable, const std::string& entry) {
  const char* old = std::getenv(variable);
  const bool is_empty = old == nullptr || *old == '\0';
  setenv(variable, (is_empty ? entry : old + (':' + entry)).c_str(), 1);
}

/// The loader would skip a path that it cannot read, and run the program as it is.
void preload(const std::filesystem::path& library) {
  const std::string path = library.string();
  if (path.find_first_of(":;$") != std::string::npos)
    throw Error("cannot preload " + path + "; move hanwa to a path without `:`, `;` or `$`");
  if (path.find(' ') == std::string::npos) return add_to_list("LD_PRELOAD", path);
  add_to_list("LD_LIBRARY_PATH", library.parent_path().string());
  add_to_list("LD_PRELOAD", library.filename().string());
}

}  // namespace

int run_exec(const ExecArguments& arguments) {
  if (arguments.command.empty()) throw UsageError("exec needs `--` and then a program");
  const ConfigArguments& config = arguments.config;
  config.resolve();  // A fault is best reported here, before the program has begun.
  if (!config.config.empty()) {
    const bool is_file = std::filesystem::is_regular_file(config.config);
    const std::string name =
        is_file ? std::filesystem::absolute(config.config).string() : config.config;
    setenv("HANWA_CONFIG", name.c_str(), 1);
  }
  if (config.language) setenv("HANWA_LANG", std::string(code_of(*config.language)).c_str(), 1);
  if (!config.encoding.empty()) setenv("HANWA_ENCODING", config.encoding.c_str(), 1);
  preload(find_preload_library());

  std::vector<char*> words = arguments.command;
  words.push_back(nullptr);
  execvp(words[0], words.data());
  const int error = errno;
  report(std::string("cannot run ") + words[0] + ": " + std::generic_category().message(error));
  return error == ENOENT ? kNoSuchProgram : kCannotRun;
}

}  // namespace hanwa::cli
