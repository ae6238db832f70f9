// All that a configuration holds, for callers who can read it only once, as from a pipe.
#pragma once

#include <hanwa/config.h>
#include <hanwa/converters.h>

namespace hanwa::config {

struct WholeConfig {
  Options options;
  std::vector<Converter> converters;
};

/// `load_config` and `load_converters` in one.
WholeConfig load_whole_config(const std::string& preset_or_path, const std::string& encoding = {});

}  // namespace hanwa::config
