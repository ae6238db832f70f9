// Turns `--config` and `--lang` into options.
#include <hanwa/config.h>

#include "commands.h"

namespace hanwa::cli {

Options ConfigArguments::resolve() const {
  Options options = config.empty() ? Options{} : load_config(config, encoding);
  options.language = language.value_or(options.language);
  return options;
}

}  // namespace hanwa::cli
