// Turns `--config` and `--lang` into options.
#include <hanwa/config.h>

#include "commands.h"

namespace hanwa::cli {

Options ConfigArguments::resolve(const Options& fallback) const {
  if (!config.empty() && !loaded) loaded = load_config(config, encoding);
  Options options = loaded.value_or(fallback);
  options.language = language.value_or(options.language);
  return options;
}

}  // namespace hanwa::cli
