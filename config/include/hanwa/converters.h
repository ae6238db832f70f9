// Commands that turn files of other formats into text.
#pragma once

#include <hanwa/export.h>

#include <chrono>
#include <string>
#include <vector>

namespace hanwa {

/// Converters are no part of `Options`, so no database records one or can make one run.
struct Converter {
  std::string extension;  ///< with its dot, in any case
  /// A program and its arguments, run without a shell. The file is on its standard input, and an
  /// argument `{}` stands for the file's path. It prints text or an HTML page.
  std::vector<std::string> command;
  std::chrono::seconds time_limit{60};
};

/// The `converters` of a configuration. Takes and throws what `load_config` does.
HANWA_API std::vector<Converter> load_converters(const std::string& preset_or_path,
                                                 const std::string& encoding = {});

}  // namespace hanwa
