// The "did you mean" of error messages.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hanwa {

/// `unknown <what> "<name>"; did you mean "<the nearest of valid_names>"?`
std::string unknown_name_message(std::string_view what, std::string_view name,
                                 const std::vector<std::string>& valid_names);

}  // namespace hanwa
