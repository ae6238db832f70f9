// The configuration of a program that cannot be told one but through its environment.
#pragma once

#include <hanwa/options.h>

namespace hanwa::preload {

/// What `HANWA_CONFIG`, `HANWA_LANG` and `HANWA_ENCODING` said at the first call. Throws
/// `ConfigError`.
const Options& process_options();

}  // namespace hanwa::preload
