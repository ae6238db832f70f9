// The files in presets/, which the build embeds.
#pragma once

#include <string_view>

namespace hanwa::config {

std::string_view default_json();
std::string_view nouns_json();
std::string_view recall_json();

}  // namespace hanwa::config
