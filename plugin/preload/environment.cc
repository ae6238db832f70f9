// The configuration of a program that cannot be told one but through its environment.
#include "preload/environment.h"

#include <hanwa/config.h>

#include <algorithm>
#include <cstdlib>

#include "keys.h"

namespace hanwa::preload {
namespace {

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

Options read_options() {
  const std::string name = variable("HANWA_CONFIG");
  Options options = name.empty() ? Options{} : load_config(name, variable("HANWA_ENCODING"));
  if (const std::string code = variable("HANWA_LANG"); !code.empty()) {
    const auto* language =
        std::ranges::find(config::kLanguageNames, code, &config::Named<Language>::name);
    if (language == config::kLanguageNames.end())
      throw ConfigError("HANWA_LANG is \"" + code + "\"; it must be auto, ko or ja");
    options.language = language->value;
  }
  return options;
}

}  // namespace

const Options& process_options() {
  // Never destroyed, as the program's own globals may call this later.
  static const Options* const options = new Options(read_options());
  return *options;
}

}  // namespace hanwa::preload
