// The forms of a configuration that databases store.
#pragma once

#include <hanwa/config.h>

namespace hanwa::config {

/// Reads what `to_json` wrote into a database. That was checked then, so no dictionary is opened.
Options parse_recorded_config(std::string_view json);

/// As `to_json`, but with only the settings that differ from the defaults. Documents carry a hash
/// of this, so it must stay the same for old settings when a release adds new ones.
std::string changes_to_json(const Options& options);

}  // namespace hanwa::config
